# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause 9.1.5: Documents of a mix
  - {given: {fibre_dose: 45 kg/m^3}, expect: {mix.dose: 45 kg/m^3}, how: as given}
  - given: {mu_fv: 0.8 %, fibre_dose: 45 kg/m^3}
    expect: {mix.dose: 62.8 kg/m^3}
    how: the volume ratio governs, as it does in the strengths

  # clause 9.1.6: Cement
  - {given: {mix.cement_grade: 399}, checks: {mix.cement: fail}, how: just under}

  # clause 9.1.7: Other binders and fly ash
  - {given: {mix.fly_ash: 15.075 %}, checks: {mix.fly_ash_most: fail}, how: just over}
  - {given: {mix.fly_ash: 10 %}, checks: {mix.fly_ash_advised: pass}, how: on the limit}
  - {given: {mix.fly_ash: 10.05 %}, checks: {mix.fly_ash_advised: fail}, how: just over}

  # clause 9.1.8: Coarse aggregate
  - {given: {mix.D_max: 10.05 mm}, checks: {mix.grain_advised: fail}, how: just over}
  - {given: {mix.flaky: 25 %}, checks: {mix.grain_shape: pass}, how: on the limit}
  - {given: {mix.flaky: 25.125 %}, checks: {mix.grain_shape: fail}, how: just over}

  # clause 9.1.9: Aggregate up to 20 mm
  - {given: {mix.D_max: 20.1 mm}, checks: {mix.grain_most: fail}, how: just over}
  - {given: {mix.coarse_share: 25 %}, checks: {mix.coarse_fraction: pass}, how: on the limit}
  - {given: {mix.coarse_share: 25.125 %}, checks: {mix.coarse_fraction: fail}, how: just over}
  - {given: {mix.D_max: 10 mm}, checks: {mix.coarse_fraction: skipped}, how: there is no such fraction}
  - {given: {mix.D_max: 10.05 mm}, checks: {mix.coarse_fraction: unchecked}, how: the share is needed}

  # clause 9.1.10: Sand
  - {given: {mix.fineness: 1.99}, checks: {mix.sand_fineness: fail}, how: just under}

  # clause 9.1.15: Multi-purpose admixtures
  - {given: {mix.admixture_components: 1}, checks: {mix.admixture: fail}, how: just under}
  - {given: {mix.admixture_components: 5}, checks: {mix.admixture: pass}, how: on the limit}
  - {given: {mix.admixture_components: 6}, checks: {mix.admixture: fail}, how: just over}
