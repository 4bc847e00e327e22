export default {
et:{
currencyNames:{BGL:"Bulgaaria kõva leevi|Bulgaaria kõva leev",CSK:"Tšehhoslovakkia kõva krooni|Tšehhoslovakkia kõva kroon",UAK:"Ukraina karbovanetsi",YUD:"Jugoslaavia kõva dinaar (1966–1990)",YUR:"Jugoslaavia reformitud dinaari (1992–1993)|Jugoslaavia reformitud dinaar (1992–1993)"},
zoneNames:{DumontDUrville:"Dumont d’Urville’i aeg",Greenland:"Gröönimaa standardaeg|Gröönimaa suveaeg|Gröönimaa aeg",Kazakhstan:"Kasahstani aeg",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Africa/El_Aaiun":"El Aaiún","Africa/Lome":"Lomé","Africa/Mogadishu":"Muqdisho","Asia/Saigon":"Hô Chi Minh","Indian/Mahe":"Mahé","Pacific/Kanton":"Abariringa","Pacific/Noumea":"Nouméa","Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
