# yaml-language-server: $schema=../../../../schemas/norm.schema.json
examples:
  # clause Г.3.1: Proportions
  - given: {acceptance.ref_concrete: B50, acceptance.ref_water_cement: 0.452}
    checks: {acceptance.reference_water: pass}
    how: meets the limit
  - given: {acceptance.ref_concrete: B30, acceptance.ref_water_cement: 0.547}
    checks: {acceptance.reference_water: pass}
    how: rounds up to 0.55
  - given: {acceptance.ref_concrete: B30, acceptance.ref_water_cement: 0.56}
    checks: {acceptance.reference_water: fail}
    how: past the limit
  - given: {acceptance.ref_concrete: B50, acceptance.ref_water_cement: 0.44}
    checks: {acceptance.reference_water: fail}
    how: past the limit
  - given: {acceptance.ref_concrete: B30, acceptance.ref_cement: 350 kg/m^3}
    checks: {acceptance.reference_cement: pass}
    how: meets the limit
  - given: {acceptance.ref_concrete: B50, acceptance.ref_cement: 400 kg/m^3}
    checks: {acceptance.reference_cement: pass}
    how: meets the limit
  - given: {acceptance.ref_concrete: B30, acceptance.ref_cement: 352 kg/m^3}
    checks: {acceptance.reference_cement: fail}
    how: past the limit
  - given: {acceptance.ref_concrete: B50, acceptance.ref_cement: 402 kg/m^3}
    checks: {acceptance.reference_cement: fail}
    how: past the limit
  - given: {acceptance.ref_concrete: B30, acceptance.ref_flexural: 4.6 MPa}
    checks: {acceptance.reference_strength: pass}
    how: meets the limit
  - given: {acceptance.ref_concrete: B50, acceptance.ref_flexural: 5.4 MPa}
    checks: {acceptance.reference_strength: pass}
    how: meets the limit
  - given: {acceptance.ref_concrete: B30, acceptance.ref_flexural: 3.99 MPa}
    checks: {acceptance.reference_strength: fail}
    how: past the limit
  - given: {acceptance.ref_concrete: B50, acceptance.ref_flexural: 6.21 MPa}
    checks: {acceptance.reference_strength: fail}
    how: past the limit

  # clause Г.3.3: Consistency
  - {given: {acceptance.ref_vebe: 10 s}, checks: {acceptance.reference_consistency: pass}, how: meets the limit}
  - given: {acceptance.ref_compactability: 1.11}
    checks: {acceptance.reference_consistency: pass}
    how: meets the limit
  - given: {acceptance.ref_vebe: 12 s, acceptance.ref_compactability: 1.25}
    checks: {acceptance.reference_consistency: pass}
    how: meets the limit
  - {given: {acceptance.ref_vebe: 4.97 s}, checks: {acceptance.reference_consistency: fail}, how: past the limit}
  - {given: {acceptance.ref_vebe: 10.05 s}, checks: {acceptance.reference_consistency: fail}, how: past the limit}
  - given: {acceptance.ref_compactability: 1.105}
    checks: {acceptance.reference_consistency: fail}
    how: past the limit
  - given: {acceptance.ref_compactability: 1.255}
    checks: {acceptance.reference_consistency: fail}
    how: past the limit

  # clause Г.4: Test of the reference concrete with fibre
  - {given: {acceptance.ref_beams: 11}, checks: {acceptance.reference_beams: fail}, how: past the limit}
  - {given: {acceptance.ref_age: 28 d}, checks: {acceptance.reference_age: pass}, how: meets the limit}
  - {given: {acceptance.ref_age: 29 d}, checks: {acceptance.reference_age: fail}, how: past the limit}
  - {given: {acceptance.ref_R_05: 1.5 MPa}, checks: {acceptance.reference_residual_05: pass}, how: meets the limit}
  - {given: {acceptance.ref_R_05: 1.49 MPa}, checks: {acceptance.reference_residual_05: fail}, how: past the limit}
  - {given: {acceptance.ref_R_35: 1 MPa}, checks: {acceptance.reference_residual_35: pass}, how: meets the limit}
  - {given: {acceptance.ref_R_35: 0.995 MPa}, checks: {acceptance.reference_residual_35: fail}, how: past the limit}
  - {given: {acceptance.ref_uncertainty: 10 %}, checks: {acceptance.reference_precision: pass}, how: meets the limit}
  - {given: {acceptance.ref_uncertainty: 10.05 %}, checks: {acceptance.reference_precision: fail}, how: past the limit}
