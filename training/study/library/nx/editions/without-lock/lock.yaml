# The panel looks no further than the foot of the signal, so it takes no notice of a coming train.
nx: {T: {entrances: {2: {approach: 1}}}}
