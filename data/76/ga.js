export default {
ga:{
currencyNames:{ARL:"Peso Ley na hAirgintíne (1970–1983)",CHE:"euro WIR|WIR euro",CHW:"franc WIR|fhranc WIR amháin|fhranc WIR|bhfranc WIR|fhranc WIR",YUR:"Dinars Leasaithe na hIúgsláive (1992–1993)|Dinar Leasaithe na hIúgsláive (1992–1993)|Dinar Leasaithe na hIúgsláive (1992–1993)|Dinar Leasaithe na hIúgsláive (1992–1993)|Dinar Leasaithe na hIúgsláive (1992–1993)",ZWL:"Dollar na Siombáibe (2009)"},
zoneNames:{Kazakhstan:"Am na Casacstáine",Choibalsan:0,Macquarie:0,Mexico_Northwest:0}}}
