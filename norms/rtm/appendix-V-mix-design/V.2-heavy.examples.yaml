# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause В.2.2: Water-cement ratio of a heavy matrix
  - given: {concrete_kind: heavy, mix.materials: ordinary, mix.R_cement: 49 MPa, mix.R_mean: 40 MPa}
    expect: {mix.A_1: 0.6, mix.water_cement: 0.537477}
    how: 29.4 / (40 + 14.7)

  # clause В.2.5: Crushed stone
  - given: {concrete_kind: heavy, fibre: "ФЛА 50/0,8", mix.mu_fm: 1.25 %}
    expect: {mix.stone: 1200 kg/m^3}
    how: 1280 is above the cap
  - {given: {concrete_kind: fine_A}, expect: {mix.stone: 0 kg/m^3}, how: a fine-grained matrix has no stone}
