export default {
xh:{
gregorian:{"days.narrow":["C","M","Sb","Tht","Sin","Hl","Mg"],"days.alone.narrow":["C","M","Sb","St","Sin","Hl","Mg"]},
currencyNames:{AOA:"Iikwanza zaseAngola|Ikwanza yaseAngola",CDF:"Iifranc zaseCongo|Ifranc yaseCongo",CHF:"Iifranc zaseSwitzerland|Ifranc yaseSwitzerland",GHS:"Iicedi zaseGhana|Icedi yaseGhana",GMD:"Iidalasi zaseGambia|Idalasi yaseGambia",GNF:"Iifranc zaseGuinea|ifranc yaseGuinea",ISK:"Iikrónur zaseIceland|Ikróna yaseIceland",NGN:"Iinaira zaseNigeria|Inaira yaseNigeria",NOK:"Iikroner zaseNorway|Ikrone yaseNorway",SEK:"Iikronor zaseSweden|Ikrona yaseSweden",STN:"Iidobra zaseSão Tomé & Príncipe|Idobra yaseSão Tomé & Príncipe",XAF:"IiCFA franc zaseCentral Africa|ICFA franc yaseCentral Africa",XOF:"IiCFA franc zaseWest Africa|ICFA franc yaseWest Africa",XXX:"(ikharensi engaziwayo)|ikharensi engaziwayo"},
zoneNames:{Kazakhstan:"Kazakhstan Time",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Europe/Uzhgorod":0}}}
