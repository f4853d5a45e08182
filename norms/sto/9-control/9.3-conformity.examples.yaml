# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 9.3.2.3: Compressive strength
  - given: {concrete: B40, acceptance.B_actual: 40 MPa}
    checks: {acceptance.compressive_class: pass}
    how: meets the limit
  - given: {concrete: B40, acceptance.B_actual: 39.8 MPa}
    checks: {acceptance.compressive_class: fail}
    how: past the limit

  # clause 9.3.2.4: Frost resistance
  - {given: {durability.F: 200, acceptance.F: 150}, checks: {acceptance.frost: fail}, how: past the limit}

  # clause 9.3.2.5: Watertightness
  - {given: {durability.W: 8, acceptance.W: 6}, checks: {acceptance.watertightness: fail}, how: past the limit}
