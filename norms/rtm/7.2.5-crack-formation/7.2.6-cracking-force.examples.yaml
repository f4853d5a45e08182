# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 7.2.6: Cracking force in central tension
  - from: service_prestressed
    expect: {cracks.A_red: 129076 mm^2, cracks.N_crc: 701.698 kN}
    how: (125000 + (200000 * 157.08 + 195000 * 560) / 34500) * 1.95 + 450 kN
