# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 8.4.3: Carrying and storing fibre
  - {given: {delivery.pallet_mass: 1510 kg}, checks: {delivery.pallet: fail}, how: past the limit}

  # clause 8.5.3: Stripping
  - {given: {production.stripping_share: 49.7 %}, checks: {production.stripping: fail}, how: past the limit}
