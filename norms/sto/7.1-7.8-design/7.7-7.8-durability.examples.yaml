# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 7.7.3: Aggression for a very long life
  - given: {durability.aggression: slight, durability.service_life: 100 year, durability.high_importance: true}
    expect: {durability.design_aggression: slight}
    how: not over 100 years
  - given: {durability.aggression: slight, durability.service_life: 120 year, durability.high_importance: false}
    expect: {durability.design_aggression: slight}
    how: ordinary importance
  - given: {durability.aggression: moderate, durability.service_life: 120 year}
    expect: {durability.design_aggression: severe}
    how: raised importance unless told otherwise

  # clause 7.7.7: Mix design by a specialist laboratory
  - given: {durability.high_importance: false, durability.specialist_mix: false, durability.service_life: 50.4 year}
    checks: {durability.laboratory: fail}
    how: past the limit
  - given: {durability.high_importance: true, durability.specialist_mix: false, durability.service_life: 50 year}
    checks: {durability.laboratory: fail}
    how: raised importance
  - given: {durability.high_importance: false, durability.specialist_mix: false, durability.service_life: 50 year}
    checks: {durability.laboratory: skipped}
    how: does not apply

  # clause 7.7.11: Extra cover in cast work
  - given: {durability.cover_sp28: 30 mm, production.method: precast, cover: 30 mm}
    checks: {durability.bar_cover: pass}
    how: meets the limit
  - given: {durability.cover_sp28: 30 mm, production.method: pumped, cover: 34.98 mm}
    checks: {durability.bar_cover: fail}
    how: past the limit
  - given: {durability.cover_sp28: 30 mm, production.method: precast, cover: 29.9 mm}
    checks: {durability.bar_cover: fail}
    how: past the limit
