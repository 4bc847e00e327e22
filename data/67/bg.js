export default {
bg:{
gregorian:{time:["H:mm:ss zzzz","H:mm:ss z","H:mm:ss","H:mm"],clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","H:mm","H:mm:ss","HH:mm:ss v"]},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:"BYN",AFN:0,AMD:0,AZN:0,GHS:0},
currencyNames:{CNH:"китайски ренминби юан (offshore)",FKP:"фолклендски лири|фолклендска лира",MDL:"молдовски леу|молдовско леу",MMK:"мианмарски кията|мианмарски кият",MWK:"малавийски квачи|малавийска квача",UAH:"украински хривни|украинска хривня"},
zoneNames:{Yukon:0},
cities:{"Etc/Unknown":"неизвестен"},
countries:{TL:"Източен Тимор"},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
