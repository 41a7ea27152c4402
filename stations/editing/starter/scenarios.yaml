# What a trainee can choose to practise.
scenarios:
  one-train:
    title: {nl: Eén trein, en: One train}
    posts: T
    trains:
      - {number: 1, from: W, to: O}
