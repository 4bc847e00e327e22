export default {
hu:{
gregorian:{clocks:["a h:mm","a h:mm:ss","a h:mm:ss v","H:mm","H:mm:ss","HH:mm:ss v"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"a h",hm:"a h:mm",hms:"a h:mm:ss",hmsv:"a h:mm:ss v",hmv:"a h:mm v"},
currencyNames:{EEK:"Észt korona",MXP:"Mexikói ezüst peso (1861–1992)",MXV:"Mexikói Unidad de Inversion (UDI)",NIC:"Nikaraguai cordoba",SVC:"Salvadori colón",USN:"USA dollár (következő napi)",USS:"USA dollár (aznapi)"}}}
