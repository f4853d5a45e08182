# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 4.1.2: Fibres alone or with bars
  - given: {A_s: 0.5}
    expect: {section.combined: true, section.prestressed: false}
    how: any steel makes the reinforcement combined
  - given: {A_sc: 0.5}
    expect: {section.combined: true, section.prestressed: false}
    how: any steel makes the reinforcement combined
  - given: {A_sp: 0.5}
    expect: {section.combined: true, section.prestressed: true}
    how: any steel makes the reinforcement combined
  - given: {A_spc: 0.5}
    expect: {section.combined: true, section.prestressed: true}
    how: any steel makes the reinforcement combined
  - {given: {sigma_sp: 700}, ask: [section.prestressed], refused: no tendons}

  # clause 4.1.15: Density
  - {given: {concrete_kind: fine_A}, expect: {rho_fb: 2400 kg/m^3}, how: read from the clause}
