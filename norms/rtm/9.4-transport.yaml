# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Transport of the mix, ru: Транспортирование смеси}

clauses:
  - clause: "9.4.1"
    title: {en: Standard for transport, ru: Нормы на перевозку}
    summary:
      en: For cast-in-place work the mix is carried as SNiP 3.03.01-87 requires.
      ru: Для монолитных работ смесь перевозят по СНиП 3.03.01-87.

  - clause: "9.4.2"
    title: {en: Truck mixers, ru: Автобетоносмесители}
    summary:
      en: Truck mixers are advised, with a slump of at least 5 cm on Portland cement and 10–12 cm on expansive cement.
      ru: Предпочтительны автобетоносмесители при осадке конуса от 5 см на портландцементе и от 10–12 см на напрягающем
        цементе.
    quantities:
      production.transport:
        title: {en: Vehicle that carries the mix, ru: Транспорт для смеси}
        choices:
          truck_mixer: {title: {en: Truck mixer, ru: Автобетоносмеситель}}
          concrete_carrier: {title: {en: Concrete carrier, ru: Автобетоновоз}}
          dump_truck: {title: {en: Dump truck, ru: Самосвал}}
      mix.cement_kind:
        title: {en: Kind of cement, ru: Вид цемента}
        choices:
          portland: {title: {en: Portland cement, ru: Портландцемент}}
          expansive: {title: {en: Expansive cement, ru: Напрягающий цемент}}
      mix.slump:
        title: {en: Slump, ru: Осадка конуса}
        symbol: ОК
        unit: cm
        sign: nonnegative
        plausible: [0, 28]
      production.slump_min:
        title: {en: Least slump for a truck mixer, ru: Наименьшая осадка конуса для автобетоносмесителя}
        symbol: S_{min}
        unit: cm
        cases:
          - {when: mix.cement_kind == 'portland', value: 5 cm}
          - {label: {en: the lower end of 10–12 cm, ru: нижняя граница 10–12 см}, value: 10 cm}
    checks:
      production.vehicle:
        title: {en: Carriage by truck mixer, ru: Перевозка автобетоносмесителем}
        kind: recommendation
        when: given(production.transport)
        require: production.transport == 'truck_mixer'
      production.transport_slump:
        title: {en: Slump in a truck mixer, ru: Подвижность при перевозке}
        kind: recommendation
        when: given(production.transport) and production.transport == 'truck_mixer'
        require: mix.slump >= production.slump_min
    examples:
      - {given: {production.transport: truck_mixer}, checks: {production.vehicle: pass}, how: the advised vehicle}

  - clause: "9.4.3"
    title: {en: Carriers and dump trucks, ru: Бетоновозы и самосвалы}
    summary:
      en: Mix from a fixed mixer travels in concrete carriers or dump trucks. Their bodies are watertight, close
        properly, can be covered, and are washed after each trip.
      ru: Смесь из стационарного смесителя возят бетоновозами и самосвалами. Кузов должен не течь, плотно закрываться и
        иметь укрытие; после рейса его моют.

  - clause: "9.4.4"
    title: {en: Transport in heat, ru: Перевозка в жару}
    summary:
      en: Above 25 °C, and in a hot dry climate, the mix goes by truck mixer; dump trucks may run only at night.
      ru: Выше 25 °C и в сухом жарком климате смесь возят автобетоносмесителями, а самосвалами — только ночью.
    quantities:
      production.air_temperature:
        title: {en: Air temperature during transport, ru: Температура воздуха при перевозке}
        symbol: t_a
        unit: degC
        sign: any
        plausible: [-50, 55]
      production.hot_climate:
        title: {en: The climate is hot and dry, ru: Климат сухой и жаркий}
        type: bool
      production.at_night:
        title: {en: The mix is carried at night, ru: Смесь перевозят ночью}
        type: bool
        default: false
    checks:
      production.hot_weather:
        title: {en: Transport in heat, ru: Перевозка в жару}
        kind: requirement
        when:
          (given(production.air_temperature) and production.air_temperature > 25 degC)
          or (given(production.hot_climate) and production.hot_climate)
        require: production.transport == 'truck_mixer' or (production.transport == 'dump_truck' and production.at_night)
    examples:
      - given: {production.transport: dump_truck, production.air_temperature: 25.1 degC}
        checks: {production.hot_weather: fail}
        how: a dump truck by day

  - clause: "9.4.5"
    title: {en: Dump trucks, ru: Самосвалы}
    summary: {en: Their use needs technical grounds., ru: Для перевозки самосвалами нужно техническое обоснование.}
