format: 1
slug: template
name: Template
about:
  nl: Een post met één sein, dat een overweg dekt.
  en: A post with one signal, which protects a level crossing.
editions:
  - summary: {nl: Het sjabloon voor een nieuw station., en: The template for a new station.}
