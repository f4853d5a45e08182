# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 9.1.35: Incoming control of fibre
  - given: {delivery.diameters: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
    checks: {delivery.diameters_count: pass}
    how: 20 fibres
  - given: {delivery.lengths: [50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50]}
    checks: {delivery.lengths_count: fail}
    how: 19 fibres
  - given: {delivery.diameters: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}
    checks: {delivery.diameters_count: fail}
    how: 19 fibres

  # clause 9.1.38: Batching errors
  - {given: {production.error_binder: -1.005 %}, checks: {production.dosing_binder: fail}, how: just too little}
  - {given: {production.error_water: 1 %}, checks: {production.dosing_water: pass}, how: on the limit}
  - {given: {production.error_water: -1.005 %}, checks: {production.dosing_water: fail}, how: just too little}
  - {given: {production.error_admixture: 1 %}, checks: {production.dosing_admixture: pass}, how: on the limit}
  - {given: {production.error_admixture: -1.005 %}, checks: {production.dosing_admixture: fail}, how: just too little}
  - {given: {production.error_aggregate: 2 %}, checks: {production.dosing_aggregate: pass}, how: on the limit}
  - {given: {production.error_aggregate: -2.01 %}, checks: {production.dosing_aggregate: fail}, how: just too little}
  - {given: {production.error_fibre: 1 %}, checks: {production.dosing_fibre: pass}, how: on the limit}
  - {given: {production.error_fibre: -1.005 %}, checks: {production.dosing_fibre: fail}, how: just too little}

  # clause 9.1.40: Uniformity and segregation
  - {given: {quality.K_0: [0.896, 1, 1.1]}, checks: {quality.uniformity: fail}, how: one lean sample}
  - {given: {quality.K_0: [0.9, 1, 1.105]}, checks: {quality.uniformity: fail}, how: one rich sample}
  - {given: {quality.K_p: 0.85}, checks: {quality.segregation: pass}, how: on the limit}
  - {given: {quality.K_p: 0.84575}, checks: {quality.segregation: fail}, how: just under}

  # clause 9.1.41: Density of the mix
  - {given: {concrete_kind: heavy, mix.density: 2388 kg/m^3}, checks: {mix.dense_enough: fail}, how: just under}
  - {given: {concrete_kind: fine_A, mix.density: 2250 kg/m^3}, checks: {mix.dense_enough: pass}, how: on the limit}
  - {given: {concrete_kind: fine_A, mix.density: 2238.75 kg/m^3}, checks: {mix.dense_enough: fail}, how: just under}

  # clause 9.1.43: Frost and watertightness tests
  - {given: {quality.test_months: 6.03}, checks: {quality.test_interval: fail}, how: just over}
