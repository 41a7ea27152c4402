format: 1
slug: model-block
name: Model 4
about: {nl: Een verzonnen lesmodel., en: A made-up teaching model.}
editions:
  - {abv: without-lock, folder: without-lock, summary: {nl: Zonder de sluiting., en: Without the lock.}}
  - {abv: with-lock, summary: {nl: Met de sluiting., en: With the lock.}}
