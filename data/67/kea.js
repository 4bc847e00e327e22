export default {
kea:{
gregorian:{"days.wide":["dumingu","sigunda-fera","tersa-fera","kuarta-fera","kinta-fera","sesta-fera","sabadu"]},
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencyNames:{EUR:"Euro",STD:"Dobra di Sãu Tume i Prinsipi (1977–2017)",STN:"Dobra di San Tume i Prinsipi",TZS:"Xelin di Tanzania"},
zoneNames:{Greenland_Eastern:0,Greenland_Western:0,Hawaii_Aleutian:0,Mexico_Northwest:0,Mexico_Pacific:0,Newfoundland:0,Pierre_Miquelon:0,Yukon:0},
cities:{"America/Adak":0,"America/Anchorage":0,"America/Anguilla":0,"America/Bahia_Banderas":0,"America/Barbados":0,"America/Belize":0,"America/Boise":0,"America/Cayman":0,"America/Creston":0,"America/Curacao":0,"America/Dominica":0,"America/Grenada":0,"America/Guadeloupe":0,"America/Guatemala":0,"America/Havana":0,"America/Indianapolis":0,"America/Jamaica":0,"America/Managua":0,"America/Martinique":0,"America/Merida":0,"America/Mexico_City":0,"America/Miquelon":0,"America/New_York":0,"America/North_Dakota/Beulah":0,"America/North_Dakota/Center":0,"America/North_Dakota/New_Salem":0,"America/Panama":0,"America/Port_of_Spain":0,"America/Puerto_Rico":0,"America/Santo_Domingo":0,"America/St_Barthelemy":0,"America/St_Kitts":0,"America/St_Lucia":0,"America/St_Vincent":0,"America/Toronto":0,"America/Vancouver":0,"America/Winnipeg":0},
countries:{CO:"Kolômbia"},
measures:{grain:0,"grain.short":0}}}
