# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Safety and the environment, ru: Безопасность и охрана окружающей среды}

clauses:
  - clause: "10.1"
    title: {en: Safety at work, ru: Охрана труда}
    summary:
      en: The general codes and the firm's own instructions on safety apply.
      ru: Действуют общие нормы и инструкции организации по охране труда.

  - clause: "10.2"
    title: {en: Safe processes, ru: Безопасность процессов}
    summary:
      en: Processes and machines must meet the rules on underground work, fire, electricity, harmful substances,
        vibration and loading.
      ru: Процессы и оборудование должны отвечать правилам подземных работ, пожарной, электрической и вибрационной
        безопасности, работы с вредными веществами и погрузки.

  - clause: "10.3"
    title: {en: Protective equipment, ru: Средства защиты}
    summary:
      en: Workers are instructed and wear protective clothing, with masks and goggles where there is dust or gas.
      ru: Работники проходят инструктаж и носят спецодежду, а при пыли и газах — респираторы и очки.

  - clause: "10.4"
    title: {en: Safety data of the fibre, ru: Паспорт безопасности фибры}
    summary:
      en: The safety data sheet is read before a fibre is used.
      ru: До работы с фиброй изучают её паспорт безопасности.

  - clause: "10.5"
    title: {en: Harmful substances, ru: Вредные вещества}
    summary:
      en: Exposure is kept within ГОСТ 12.1.005 and the data sheets of the materials.
      ru: Воздействие вредных веществ ограничивают по ГОСТ 12.1.005 и паспортам материалов.

  - clause: "10.6"
    title: {en: Noise and vibration, ru: Шум и вибрация}
    summary:
      en: Noise and vibration at work stay within the sanitary norms.
      ru: Шум и вибрация на рабочих местах не должны превышать санитарных норм.

  - clause: "10.7"
    title: {en: Lighting, ru: Освещение}
    summary: {en: Shops and yards are lit to СП 52.13330., ru: Цеха и территорию освещают по СП 52.13330.}

  - clause: "10.8"
    title: {en: Radiation, ru: Радиационная безопасность}
    summary:
      en: Certificates for the cement and aggregates state their radioactivity by ГОСТ 30108.
      ru: Активность радионуклидов в цементе и заполнителях подтверждают сертификатами по ГОСТ 30108.

  - clause: "10.9"
    title: {en: Clean processes, ru: Охрана среды}
    summary:
      en: Factory and site processes must not pollute, and come with protective measures.
      ru: Процессы на заводе и на объекте не должны загрязнять среду и сопровождаются мерами по её охране.

  - clause: "10.10"
    title: {en: Discharges, ru: Сбросы}
    summary:
      en: Materials and wash waste may not go untreated into waters or sewers.
      ru: Материалы и отходы промывки нельзя сбрасывать в водоёмы и канализацию без очистки.

  - clause: "10.11"
    title: {en: Dust in exhaust air, ru: Очистка воздуха от пыли}
    quantities:
      production.dust_capture:
        title:
          en: Share of cement dust caught before the air is let out
          ru: Эффективность очистки воздуха от цементной пыли
        symbol: η_{dust}
        unit: "1"
        sign: positive
        plausible: [0.1, 1]
    checks:
      production.air_cleaning:
        title: {en: Cleaning of exhaust air, ru: Очистка выбрасываемого воздуха}
        kind: requirement
        when: given(dust_capture)
        require: dust_capture >= 99 %
    examples:
      - {given: {production.dust_capture: 99 %}, checks: {production.air_cleaning: pass}, how: meets the limit}

  - clause: "10.12"
    title: {en: Wash water, ru: Промывочная вода}
    summary:
      en: Wash water is cleaned on the spot and used again.
      ru: Промывочную воду очищают на месте и используют повторно.

  - clause: "10.13"
    title: {en: No toxic emission, ru: Отсутствие токсичных выделений}
    summary:
      en: The hardened concrete must give off nothing toxic.
      ru: Затвердевший фибробетон не должен выделять токсичных веществ.
