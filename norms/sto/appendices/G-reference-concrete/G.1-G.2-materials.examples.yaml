# yaml-language-server: $schema=../../../../schemas/norm.schema.json
examples:
  # clause Г.1: Reference concrete
  - {given: {acceptance.ref_d_max: 20 mm}, checks: {acceptance.reference_grain: pass}, how: meets the limit}
  - {given: {acceptance.ref_d_max: 15 mm}, checks: {acceptance.reference_grain: fail}, how: neither size}

  # clause Г.2.1: Equipment
  - {given: {acceptance.ref_frequency: 49.7 Hz}, checks: {acceptance.reference_table: fail}, how: past the limit}

  # clause Г.2.2: Aggregates
  - {given: {acceptance.ref_absorption: 2 %}, checks: {acceptance.reference_absorption: fail}, how: past the limit}
  - {given: {acceptance.ref_flaky_share: 10 %}, checks: {acceptance.reference_flaky_grains: pass}, how: meets the limit}
  - given: {acceptance.ref_flaky_share: 10.05 %}
    checks: {acceptance.reference_flaky_grains: fail}
    how: past the limit
  - {given: {acceptance.ref_clay_share: 1 %}, checks: {acceptance.reference_clay: pass}, how: meets the limit}
  - {given: {acceptance.ref_clay_share: 1.005 %}, checks: {acceptance.reference_clay: fail}, how: past the limit}
  - {given: {acceptance.ref_residue: 80 %}, checks: {acceptance.reference_grading: pass}, how: meets the limit}
  - {given: {acceptance.ref_residue: 92 %}, checks: {acceptance.reference_grading: pass}, how: meets the limit}
  - {given: {acceptance.ref_residue: 79.5 %}, checks: {acceptance.reference_grading: fail}, how: past the limit}
  - {given: {acceptance.ref_residue: 92.5 %}, checks: {acceptance.reference_grading: fail}, how: past the limit}
