# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 6.1.3: Cement for sprayed concrete
  - given: {production.method: sprayed_wet, delivery.cement_fineness: 2980 cm^2/g}
    checks: {delivery.sprayed_cement: fail}
    how: past the limit
  - given: {production.method: precast, delivery.cement_fineness: 2800 cm^2/g}
    checks: {delivery.sprayed_cement: skipped}
    how: does not apply

  # clause 6.1.6: Graded aggregates
  - {given: {delivery.sand_modulus: 2.5}, checks: {delivery.sand_fineness: pass}, how: meets the limit}
  - {given: {delivery.sand_modulus: 1.99}, checks: {delivery.sand_fineness: fail}, how: past the limit}
  - {given: {delivery.sand_modulus: 2.51}, checks: {delivery.sand_fineness: fail}, how: past the limit}

  # clause 6.1.9: Coarse aggregate
  - {given: {durability.F: 200, delivery.stone_F: 150}, checks: {delivery.stone_frost: fail}, how: past the limit}

  # clause 6.1.11: Strength of the coarse aggregate
  - {given: {concrete: B40, delivery.stone_grade: 800}, checks: {delivery.stone_crushing: pass}, how: meets the limit}
  - given: {concrete: B40, delivery.stone_strength: 79.5 MPa}
    checks: {delivery.stone_crushing: fail}
    how: past the limit

  # clause 6.1.12: Largest grain
  - {given: {production.method: sprayed_dry, mix.d_max: 15 mm}, checks: {mix.grain_size: pass}, how: meets the limit}
  - {given: {production.method: precast, mix.d_max: 20.1 mm}, checks: {mix.grain_size: fail}, how: past the limit}
  - {given: {production.method: sprayed_wet, mix.d_max: 15.1 mm}, checks: {mix.grain_size: fail}, how: past the limit}

  # clause 6.1.13: Flaky and elongated grains
  - {given: {delivery.flaky_share: 15.1 %}, checks: {delivery.flaky_grains: fail}, how: past the limit}

  # clause 6.1.14: Dust and clay in sedimentary stone
  - given: {delivery.dust_share: 2 %, durability.changing_water_level: false}
    checks: {delivery.dust: pass}
    how: meets the limit
  - {given: {delivery.dust_share: 1.005 %}, checks: {delivery.dust: fail}, how: past the limit}
  - given: {delivery.dust_share: 2.01 %, durability.changing_water_level: false}
    checks: {delivery.dust: fail}
    how: past the limit

  # clause 6.1.16: What the dressing removes
  - {given: {delivery.stone_d_min: 4.97 mm}, checks: {delivery.stone_dressing: fail}, how: past the limit}
  - {given: {delivery.sand_d_max: 2.5 mm}, checks: {delivery.sand_dressing: pass}, how: meets the limit}
  - {given: {delivery.sand_d_max: 2.51 mm}, checks: {delivery.sand_dressing: fail}, how: past the limit}
