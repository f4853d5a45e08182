# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause 10.11: Dust in exhaust air
  - {given: {production.dust_capture: 98.9 %}, checks: {production.air_cleaning: fail}, how: past the limit}
