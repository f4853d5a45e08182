# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 4.2: Recommended fibre concretes
  - given: {production.method: precast, fibre_material: steel, selection.combined: false, mix.aspect_ratio: 49.6}
    expect: {selection.use: precast_stocky_steel}
    how: table 4.1
  - given: {production.method: precast, fibre_material: steel, selection.combined: true, mix.aspect_ratio: 50}
    expect: {selection.use: precast_bars_steel}
    how: table 4.1
  - given: {production.method: precast, fibre_material: polymer, selection.combined: true, mix.aspect_ratio: 50}
    expect: {selection.use: precast_bars_polymer}
    how: table 4.1
  - given: {production.method: pumped, fibre_material: polymer}
    expect: {selection.use: pumped_polymer}
    how: table 4.1
  - {given: {production.method: skip, fibre_material: steel}, expect: {selection.use: skip_steel}, how: table 4.1}
  - {given: {production.method: skip, fibre_material: polymer}, expect: {selection.use: skip_polymer}, how: table 4.1}
  - {given: {production.method: sprayed_dry, fibre_material: steel}, expect: {selection.use: dry_steel}, how: table 4.1}
  - given: {production.method: sprayed_dry, fibre_material: polymer}
    expect: {selection.use: dry_polymer}
    how: table 4.1
  - {given: {production.method: sprayed_wet, fibre_material: steel}, expect: {selection.use: wet_steel}, how: table 4.1}
  - given: {production.method: sprayed_wet, fibre_material: polymer}
    expect: {selection.use: wet_polymer}
    how: table 4.1
  - {given: {production.method: precast, concrete: B30}, checks: {selection.concrete: pass}, how: meets the limit}
  - {given: {production.method: skip, concrete: B40}, checks: {selection.concrete: pass}, how: meets the limit}
  - {given: {production.method: sprayed_wet, concrete: B60}, checks: {selection.concrete: pass}, how: meets the limit}
  - {given: {production.method: precast, concrete: B25}, checks: {selection.concrete: fail}, how: past the limit}
  - {given: {production.method: pumped, concrete: B45}, checks: {selection.concrete: fail}, how: past the limit}
  - {given: {production.method: precast}, checks: {selection.concrete: skipped}, how: does not apply}
  - given: {production.method: skip, fibre_material: steel, fibre_dose: 20 kg/m^3}
    checks: {selection.dose: pass}
    how: meets the limit
  - given: {production.method: skip, fibre_material: steel, fibre_dose: 80 kg/m^3}
    checks: {selection.dose: pass}
    how: meets the limit
  - given: {production.method: skip, fibre_material: steel, fibre_dose: 19.9 kg/m^3}
    checks: {selection.dose: fail}
    how: past the limit
  - given: {production.method: skip, fibre_material: steel, fibre_dose: 80.5 kg/m^3}
    checks: {selection.dose: fail}
    how: past the limit
  - given: {production.method: pumped, fibre_material: steel, fibre_dose: 40 kg/m^3}
    checks: {selection.dose: fail}
    how: the table has no such line
  - given: {production.method: precast, fibre_material: steel, fibre_dose: 30 kg/m^3, selection.combined: true,
            mix.aspect_ratio: 49.6}
    checks: {selection.dose: fail}
    how: no line for stocky fibre with bars
  - given: {production.method: precast, fibre_material: polymer, fibre_dose: 7 kg/m^3, selection.combined: true,
            mix.aspect_ratio: 49.6}
    checks: {selection.dose: fail}
    how: no line for stocky fibre with bars
  - given: {production.method: precast, fibre_material: polymer, fibre_dose: 7 kg/m^3, selection.combined: false,
            mix.aspect_ratio: 60}
    checks: {selection.dose: fail}
    how: no line for polymer alone
  - {given: {production.method: skip, fibre_material: steel}, checks: {selection.dose: skipped}, how: does not apply}
  - {given: {production.method: skip, mix.slump: 5 cm}, checks: {selection.slump: pass}, how: meets the limit}
  - {given: {production.method: skip, mix.slump: 15 cm}, checks: {selection.slump: pass}, how: meets the limit}
  - {given: {production.method: pumped, mix.slump: 24 cm}, checks: {selection.slump: pass}, how: meets the limit}
  - {given: {production.method: skip, mix.slump: 4.96 cm}, checks: {selection.slump: fail}, how: past the limit}
  - {given: {production.method: skip, mix.slump: 15.1 cm}, checks: {selection.slump: fail}, how: past the limit}
  - {given: {production.method: skip}, checks: {selection.slump: skipped}, how: does not apply}
  - given: {production.method: pumped, fibre_material: polymer, mix.microfibre: 0.6 kg/m^3}
    checks: {selection.microfibre: pass}
    how: meets the limit
  - given: {production.method: pumped, fibre_material: polymer, mix.microfibre: 1.2 kg/m^3}
    checks: {selection.microfibre: pass}
    how: meets the limit
  - given: {production.method: pumped, fibre_material: steel, mix.microfibre: 0.5 kg/m^3}
    checks: {selection.microfibre: pass}
    how: meets the limit
  - given: {production.method: pumped, fibre_material: steel, mix.microfibre: 1 kg/m^3}
    checks: {selection.microfibre: pass}
    how: meets the limit
  - given: {production.method: pumped, fibre_material: polymer, mix.microfibre: 0.595 kg/m^3}
    checks: {selection.microfibre: fail}
    how: past the limit
  - given: {production.method: pumped, fibre_material: polymer, mix.microfibre: 1.21 kg/m^3}
    checks: {selection.microfibre: fail}
    how: past the limit
  - given: {production.method: pumped, fibre_material: steel, mix.microfibre: 1.01 kg/m^3}
    checks: {selection.microfibre: fail}
    how: past the limit
  - given: {production.method: sprayed_wet, fibre_material: polymer, mix.microfibre: 0.695 kg/m^3}
    checks: {selection.microfibre: fail}
    how: past the limit
  - given: {production.method: pumped, fibre_material: polymer, mix.microfibre: 2 kg/m^3, mix.microfibre_purpose: fire}
    checks: {selection.microfibre: skipped}
    how: table 6.1 governs
  - given: {production.method: pumped, fibre_material: polymer}
    checks: {selection.microfibre: skipped}
    how: does not apply
  - {given: {fibre_material: basalt, concrete_kind: fine_A}, checks: {selection.brittle_fibre: pass}, how: note 2}
  - {given: {fibre_material: glass, concrete_kind: heavy}, checks: {selection.brittle_fibre: fail}, how: note 2}
  - given: {fibre_material: polymer, concrete_kind: heavy}
    checks: {selection.brittle_fibre: skipped}
    how: not brittle

  # clause 4.10: Density for design
  - given: {selection.density: 2500 kg/m^3, concrete_kind: heavy, fibre_material: steel}
    checks: {selection.density_range: pass}
    how: meets the limit
  - given: {selection.density: 2300 kg/m^3, concrete_kind: heavy, fibre_material: polymer}
    checks: {selection.density_range: pass}
    how: meets the limit
  - given: {selection.density: 2400 kg/m^3, concrete_kind: heavy, fibre_material: polymer}
    checks: {selection.density_range: pass}
    how: meets the limit
  - given: {selection.density: 2200 kg/m^3, concrete_kind: fine_A, fibre_material: steel}
    checks: {selection.density_range: pass}
    how: meets the limit
  - given: {selection.density: 2400 kg/m^3, concrete_kind: fine_A, fibre_material: steel}
    checks: {selection.density_range: pass}
    how: meets the limit
  - given: {selection.density: 2000 kg/m^3, concrete_kind: fine_A, fibre_material: polymer}
    checks: {selection.density_range: pass}
    how: meets the limit
  - given: {selection.density: 2300 kg/m^3, concrete_kind: fine_A, fibre_material: polymer}
    checks: {selection.density_range: pass}
    how: meets the limit
  - given: {selection.density: 2390 kg/m^3, concrete_kind: heavy, fibre_material: steel}
    checks: {selection.density_range: fail}
    how: past the limit
  - given: {selection.density: 2410 kg/m^3, concrete_kind: heavy, fibre_material: polymer}
    checks: {selection.density_range: fail}
    how: past the limit
  - given: {selection.density: 2190 kg/m^3, concrete_kind: fine_A, fibre_material: steel}
    checks: {selection.density_range: fail}
    how: past the limit
  - given: {selection.density: 2310 kg/m^3, concrete_kind: fine_A, fibre_material: polymer}
    checks: {selection.density_range: fail}
    how: past the limit
