# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 6.1.20: Microfibre
  - given: {mix.microfibre_purpose: fire, mix.microfibre: 3 kg/m^3}
    checks: {mix.microfibre_dose: pass}
    how: meets the limit
  - given: {mix.microfibre_purpose: rebound, mix.microfibre: 0.5 kg/m^3}
    checks: {mix.microfibre_dose: pass}
    how: meets the limit
  - given: {mix.microfibre_purpose: fire, mix.microfibre: 0.99 kg/m^3}
    checks: {mix.microfibre_dose: fail}
    how: past the limit
  - given: {mix.microfibre_purpose: shrinkage, mix.microfibre: 1.01 kg/m^3}
    checks: {mix.microfibre_dose: fail}
    how: past the limit
  - given: {mix.microfibre: 1 kg/m^3, production.method: skip}
    checks: {mix.microfibre_dose: skipped}
    how: table 4.1 governs
  - {given: {mix.microfibre: 1 kg/m^3}, checks: {mix.microfibre_dose: unchecked}, how: its purpose is not given}

  # clause 6.1.21: Plasticiser in fluid mixes
  - given: {production.method: precast, mix.plasticiser: false, mix.workability: P3}
    checks: {mix.plasticised: fail}
    how: has none
  - given: {production.method: pumped, mix.plasticiser: false, mix.workability: P4}
    checks: {mix.plasticised: fail}
    how: has none
  - given: {production.method: precast, mix.plasticiser: false, mix.workability: P2}
    checks: {mix.plasticised: skipped}
    how: does not apply
  - given: {production.method: pumped, mix.plasticiser: false, mix.workability: P3}
    checks: {mix.plasticised: skipped}
    how: does not apply
  - given: {production.method: sprayed_wet, mix.plasticiser: false, mix.workability: P4}
    checks: {mix.plasticised: skipped}
    how: does not apply
  - given: {production.method: precast, mix.plasticiser: false}
    checks: {mix.plasticised: skipped}
    how: does not apply

  # clause 6.1.26: Allowance for rebound in dry spraying
  - {given: {fibre_material: polymer, fibre_dose: 6 kg/m^3}, expect: {mix.dry_spray_dose: 6.42 kg/m^3}, how: 6 * 1.07}
  - given: {fibre_material: basalt, fibre_dose: 6 kg/m^3}
    ask: [mix.dry_spray_dose]
    refused: only for steel and polymer
    how: no allowance is given
  - given: {production.method: sprayed_dry, fibre_material: steel, fibre_dose: 40 kg/m^3, mix.batched_dose: 46 kg/m^3}
    checks: {mix.rebound_allowance: pass}
    how: meets the limit
  - given: {production.method: sprayed_dry, fibre_material: steel, fibre_dose: 40 kg/m^3, mix.batched_dose: 45.9 kg/m^3}
    checks: {mix.rebound_allowance: fail}
    how: past the limit
  - given: {production.method: sprayed_wet, fibre_material: steel, fibre_dose: 40 kg/m^3, mix.batched_dose: 40 kg/m^3}
    checks: {mix.rebound_allowance: skipped}
    how: does not apply
