export default {
root:{
narrowCurrencySymbols:{KGS:"⃀"},
cities:{"Africa/Sao_Tome":"São Tomé","America/Asuncion":"Asunción","America/Bahia_Banderas":"Bahía de Banderas","America/Cancun":"Cancún","America/Ciudad_Juarez":"Ciudad Juárez","America/Curacao":"Curaçao","America/Merida":"Mérida","America/St_Barthelemy":"St. Barthélemy","Indian/Reunion":"Réunion"}}}
