# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause 5.1.8: Linear analysis
  - given: {selection.linear_analysis: true, R_F05_n: 0.995 MPa, R_F25_n: 0.65 MPa}
    checks: {selection.class_for_linear_analysis: fail}
    how: past the limit
  - given: {selection.linear_analysis: true, R_F05_n: 1 MPa, R_F25_n: 0.497 MPa}
    checks: {selection.class_for_linear_analysis: fail}
    how: past the limit
  - given: {selection.linear_analysis: false, residual_class: 0.5e}
    checks: {selection.class_for_linear_analysis: skipped}
    how: does not apply

  # clause 5.1.11: Dynamic factor for handling
  - given: {production.stage: lifting, production.weight: 42 kN}
    expect: {production.handling_load: 58.8 kN}
    how: 1.4 * 42
  - {given: {production.k_dyn: 1.25}, checks: {production.dynamic_factor: pass}, how: meets the limit}
  - {given: {production.k_dyn: 1.24}, checks: {production.dynamic_factor: fail}, how: past the limit}
