# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause ТУ 2.2: Size of the sample
  - {given: {delivery.packs: 201}, expect: {delivery.sample_first: 420}, how: 20 * 21}
  - given: {delivery.packs: 40, delivery.retest: false, delivery.sampled: 80}
    checks: {delivery.sample: pass}
    how: 20 * 4
  - given: {delivery.packs: 40, delivery.retest: false, delivery.sampled: 79}
    checks: {delivery.sample: fail}
    how: just under

  # clause ТУ 2.3: Retest
  - {given: {delivery.packs: 40}, expect: {delivery.sample_min: 80}, how: a first test}

  # clause ТУ 3.1: Mean strength
  - given:
      delivery.strengths: [900, 900, 900, 900, 900, 900, 900, 900, 900, 900, 900, 900, 900, 900, 900, 900, 900, 900,
                           900]
    checks: {delivery.strength_count: fail}
    how: 19 tests

  # clause ТУ 3.3: Measuring the length
  - {given: {delivery.rule_accuracy: 0.5025 mm}, checks: {delivery.rule: fail}, how: just over}

  # clause ТУ 3.4: Measuring the diameter
  - {given: {delivery.micrometer_division: 0.01005 mm}, checks: {delivery.micrometer: fail}, how: just over}

  # clause ТУ 3.5: Tensile test
  - {given: {delivery.machine_error: 1.005 %}, checks: {delivery.machine: fail}, how: just over}

  # clause ТУ 3.6: Mean number of bends
  - given: {delivery.bends: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]}
    checks: {delivery.bend_count: fail}
    how: 19 tests

  # clause ТУ 4.2: Mass of a pack
  - {given: {delivery.pack_mass: 25.125 kg}, checks: {delivery.pack: fail}, how: just over}

  # clause ТУ 4.3: Pallets
  - {given: {delivery.stack_rows: 7}, checks: {delivery.stack: fail}, how: just over}
