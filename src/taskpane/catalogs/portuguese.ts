/** The texts in cells that are no choice word of a function, and have no Portuguese column. */
const CELLS = new Map(
  Object.entries({
    "under 6 h a day, no overload": "menos de 6 h por dia, sem sobrecarga",
    "6 to 16 h a day, brief peaks under 150 % of rated load":
      "de 6 a 16 h por dia, picos breves abaixo de 150 % da carga nominal",
    "16 to 24 h a day, brief peaks under 200 %": "de 16 a 24 h por dia, picos breves abaixo de 200 %",
    "16 to 24 h a day, brief peaks under 250 %": "de 16 a 24 h por dia, picos breves abaixo de 250 %",
    "round the clock, frequent peaks under 250 % (published as 1.8 to 2.0)":
      "contínuo, picos frequentes abaixo de 250 % (publicado como 1,8 a 2,0)",
    leather: "couro",
    polyamide: "poliamida",
    flat: "plana",
    round: "redonda",
    "301 or 302 stainless steel": "aço inoxidável 301 ou 302",
    "beryllium copper": "cobre-berílio",
    "1075 or 1095 carbon steel": "aço-carbono 1075 ou 1095",
    titanium: "titânio",
    "fans; centrifugal pumps; generators; agitators; evenly fed light conveyors":
      "ventiladores; bombas centrífugas; geradores; agitadores; transportadores leves de carga uniforme",
    "cranes; heavy conveyors; bucket elevators; machine tools; piston pumps; ball mills":
      "guindastes; transportadores pesados; elevadores de canecas; máquinas-ferramenta; bombas de pistão; moinhos de bolas",
    "crushers; presses; hammer mills; rolling mills; dredges":
      "britadores; prensas; moinhos de martelos; laminadores; dragas",
    monitor: "arado melhorado",
    plow: "arado",
    "mild plow": "arado brando",
    stainless: "inoxidável",
    carbon: "carbono",
    iron: "ferro",
    traction: "tração",
    Iron: "Ferro",
    "Traction steel": "Aço de tração",
    "Mild plow steel": "Aço de arado brando",
    "Plow steel": "Aço de arado",
    "Improved plow steel": "Aço de arado melhorado",
    "Extra improved plow steel": "Aço de arado extramelhorado",
    violet: "violeta",
    green: "verde",
    yellow: "amarelo",
    gray: "cinza",
    red: "vermelho",
    brown: "marrom",
    blue: "azul",
    orange: "laranja",
    "Occasional, with long idle spells": "Ocasional, com longos períodos de repouso",
    "Regular, intermittent": "Regular, intermitente",
    "Regular, intensive": "Regular, intensivo",
    "Severe, such as more than one shift": "Severo, como em mais de um turno",
    "Rated load by exception; very small loads as a rule": "Carga nominal por exceção; em regra, cargas muito pequenas",
    "Rated load seldom; about a third of it as a rule": "Carga nominal raramente; em regra, cerca de um terço dela",
    "Rated load often; one to two thirds of it as a rule":
      "Carga nominal com frequência; em regra, de um a dois terços dela",
    "Rated load as a rule": "Em regra, a carga nominal",
    "Bridge or gantry in a scrap yard, with or without magnet":
      "Ponte ou pórtico de pátio de sucata, com ou sem eletroímã",
    "Bridge or gantry without load guide for plate, billets, wire, coils, bars and sections":
      "Ponte ou pórtico sem guia de carga para chapas, tarugos, arames, bobinas, barras e perfis",
    "Bridge for annealing and pickling": "Ponte de recozimento e decapagem",
    "Hook bridge that carries ingot molds": "Ponte com gancho para lingoteiras",
    "Bridge for charging, mixing and pouring liquid metal":
      "Ponte de carregamento, mistura e vazamento de metal líquido",
    "Bridge with the scrap bucket of an electric furnace": "Ponte com a caçamba de sucata do forno elétrico",
    "Gantry for breaking skull and scale": "Pórtico de quebra de cascão e carepa",
    "Gantry over a settling basin": "Pórtico de bacia de decantação",
    "Bridge for breaking pig iron and crust": "Ponte de quebra de gusa e crosta",
    "Bridge or gantry with load guide for plate, billets, wire, coils, bars and sections":
      "Ponte ou pórtico com guia de carga para chapas, tarugos, arames, bobinas, barras e perfis",
    "Bridge with a slewing beam": "Ponte com viga giratória",
    "Bridge for scale recovery": "Ponte de recuperação de carepa",
    "Bridge or gantry without load guide that turns plate for scarfing":
      "Ponte ou pórtico sem guia de carga que vira chapas para escarfagem",
    "Bridge that charges scrap in the melt shop": "Ponte de carregamento de sucata na aciaria",
    "Semi-gantry that loads the bucket of an oxygen converter":
      "Semipórtico que carrega a caçamba do conversor a oxigênio",
    "Bridge or gantry that carries the slag ladle": "Ponte ou pórtico para a panela de escória",
    "Gantry in a coke plant": "Pórtico de coqueria",
    "Gantry for reclaiming and blending ore": "Pórtico de retomada e mistura de minério",
    "Bridge or gantry with load guide that turns plate for scarfing":
      "Ponte ou pórtico com guia de carga que vira chapas para escarfagem",
    "Bridge that handles ingots and molds": "Ponte de manuseio de lingotes e lingoteiras",
    "Stripper bridge": "Ponte estripadora",
    "Soaking-pit bridge": "Ponte de forno-poço",
    "Furnace-charging bridge": "Ponte de carregamento de forno",
    "Bridge with a forging manipulator": "Ponte com virador de forja",
    "Normal service without wind": "Serviço normal sem vento",
    "Normal service in the limiting service wind": "Serviço normal com o vento limite de serviço",
    "Exceptional: storm, buffer impact, test loads": "Excepcional: tempestade, choque nos batentes, cargas de ensaio",
    "Maintenance walkway where material may be set down": "Passadiço de manutenção onde se pode depositar material",
    "Walkway for people only": "Passadiço só para pessoas",
    "Guard rail or handrail": "Guarda-corpo ou corrimão",
    "Occasional and slow: erection work, power houses": "Ocasional e lento: montagem, casas de força",
    "Light: machine shops, warehouses": "Leve: oficinas mecânicas, armazéns",
    "Moderate: light foundries, stock yards, assembly": "Moderado: fundições leves, pátios, linhas de montagem",
    "Heavy and constant: foundries, heavy production lines": "Pesado e constante: fundições, linhas de produção pesada",
    "Very heavy and fast: magnets, grabs, steelworks": "Muito pesado e rápido: eletroímãs, caçambas, siderurgia",
    "up to 1": "até 1",
    "above 1": "acima de 1",
    "over 31.5": "acima de 31,5",
    "over 800": "acima de 800",
    yes: "sim",
    no: "não",
    "press fit form A": "ajuste forçado, forma A",
    "press fit form C": "ajuste forçado, forma C",
    "press fit form D": "ajuste forçado, forma D",
    keyway: "rasgo de chaveta",
    shoulder: "ressalto",
  }),
);

const FIGURES = /^[\d.]+( (to )?[\d.]+)+$/;

/** A cell's text in Portuguese. A name or code stays as it is. */
export function inPortuguese(text: string): string {
  return CELLS.get(text) ?? (FIGURES.test(text) ? text.replace("to", "a").replaceAll(".", ",") : text);
}
