export default {
gl:{
"skeletons-chinese":{yMd:""},
currencyNames:{SLL:"leones de Serra Leoa (1964–2022)|leone de Serra Leoa (1964–2022)"},
zoneNames:{Acre:"||hora de Acre",Anadyr:"Horario estándar de Anadir|Horario de verán de Anadir|hora de Anadyr",Kamchatka:"Horario estándar de Petropávlovsk-Kamchatski|Horario de verán de Petropávlovsk-Kamchatski|hora estándar de Petropavlovsk-Kamchatski",Kazakhstan:"hora de Kazakistán",Samara:"Horario estándar de Samara|Horario de verán de Samara|hora de Samara",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Europe/Uzhgorod":0,"Europe/Zaporozhye":0},
countries:{AE:"Emiratos Árabes Unidos",AQ:"Antártida",AR:"Arxentina",BR:"Brasil",CA:"Canadá",CN:"China",EH:"Sáhara Occidental",GB:"Reino Unido",GW:"Guinea Bissau",IN:"India",JP:"Xapón",LB:"Líbano",PE:"Perú",PF:"Polinesia Francesa",PY:"Paraguai",SD:"Sudán",SS:"Sudán do Sur",US:"Estados Unidos",UY:"Uruguai",YE:"Iemen"}}}
