# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 9.1.4: Control specimens
  - given: {acceptance.curing_temperature: 23 degC}
    checks: {acceptance.specimen_temperature: pass}
    how: meets the limit
  - given: {acceptance.curing_temperature: 16.98 degC}
    checks: {acceptance.specimen_temperature: fail}
    how: past the limit
  - given: {acceptance.curing_temperature: 23.02 degC}
    checks: {acceptance.specimen_temperature: fail}
    how: past the limit
  - {given: {acceptance.curing_humidity: 90 %}, checks: {acceptance.specimen_humidity: pass}, how: meets the limit}
  - {given: {acceptance.curing_humidity: 100 %}, checks: {acceptance.specimen_humidity: pass}, how: meets the limit}
  - {given: {acceptance.curing_humidity: 89.97 %}, checks: {acceptance.specimen_humidity: fail}, how: past the limit}

  # clause 9.2.2: Control of the mix
  - {given: {acceptance.test_delay: 10.05 min}, checks: {acceptance.prompt_test: fail}, how: past the limit}

  # clause 9.2.3: Segregation of the fibre
  - {given: {mix.workability: P3, mix.K_p: 0.8}, checks: {mix.segregation: pass}, how: meets the limit}
  - {given: {mix.workability: P4, mix.K_p: 0.75}, checks: {mix.segregation: pass}, how: meets the limit}
  - given: {mix.workability: P3, mix.fibre_upper: 29 g, mix.fibre_lower: 34 g}
    checks: {mix.segregation: pass}
    how: meets the limit
  - {given: {mix.workability: P3, mix.K_p: 0.795}, checks: {mix.segregation: fail}, how: past the limit}
  - {given: {mix.workability: P5, mix.K_p: 0.745}, checks: {mix.segregation: fail}, how: past the limit}
  - {given: {mix.workability: P2, mix.K_p: 0.7}, checks: {mix.segregation: skipped}, how: does not apply}
  - {given: {mix.workability: P3, mix.K_p: 1.25}, checks: {mix.floating: pass}, how: 1 / 0.8}
  - {given: {mix.workability: P3, mix.K_p: 1.26}, checks: {mix.floating: fail}, how: past the limit}
  - given: {mix.workability: P5, mix.fibre_upper: 4 g, mix.fibre_lower: 3 g}
    checks: {mix.floating: pass}
    how: 1 / 0.75
  - {given: {mix.workability: P5, mix.K_p: 1.34}, checks: {mix.floating: fail}, how: past the limit}
  - {given: {mix.workability: P2, mix.K_p: 1.5}, checks: {mix.floating: skipped}, how: does not apply}
  - from: mix
    expect: {mix.K_p: 0.88}
    checks: {mix.segregation: pass, mix.placing_workability: pass, selection.dose: pass, selection.microfibre: pass}
    how: 4.4 / 5; a slump of 17 cm is П4

  # clause 9.2.4: Degree of compaction
  - {given: {mix.K_compaction: 0.94}, checks: {mix.compaction: pass}, how: meets the limit}
  - {given: {mix.K_compaction: 0.935}, checks: {mix.compaction: fail}, how: past the limit}
  - {given: {mix.K_compaction: 0.96}, checks: {mix.compaction_margin: pass}, how: meets the limit}
  - {given: {mix.K_compaction: 0.955}, checks: {mix.compaction_margin: fail}, how: past the limit}
  - {given: {acceptance.vessel: 1 l}, checks: {acceptance.vessel_size: pass}, how: meets the limit}
  - {given: {acceptance.vessel: 0.995 l}, checks: {acceptance.vessel_size: fail}, how: past the limit}
