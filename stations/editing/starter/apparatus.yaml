# Who works here. A trainee can take a post that is playable.
posts:
  T:
    name: Post T
    playable: true
    clause: art-1

# What stands in each post, from left to right, and what locks it.
apparatus:
  T:
    handel A:
      works: signal
      purpose: {nl: Sein voor de overweg, en: Signal before the level crossing}
      needs: overweg Dorpsweg closed
    # Keeps handel A reversed, and so the barriers closed, until the train has cleared rail 1.
    sper A: {of: handel A, rail: rail 1}
