# A cancelled route stays locked for two minutes, unless this many metres before the signal are empty.
nx: {T: {entrances: {2: {approach: 965}}}}
