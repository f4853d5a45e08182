# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 8.8.2: Covering fresh surfaces
  - {given: {production.uncovering_share: 69.6 %}, checks: {production.uncovering: fail}, how: past the limit}

  # clause 8.8.4: Walking on new concrete
  - {given: {production.R_walking: 2.49 MPa}, checks: {production.walking: fail}, how: past the limit}
