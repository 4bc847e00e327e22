export default {
da:{
gregorian:{glue:["{1} 'kl'. {0}","{1} 'kl'. {0}","{1}, {0}","{1}, {0}"],"periods.wide":0,"periods.narrow":0},
skeletons:{Bh:0,E:0,H:0,y:0},
currencyNames:{SLE:"sierraleonske leone|sierraleonsk leone",SLL:"sierraleonske leone (1964—2022)|sierraleonsk leone (1964—2022)"},
zoneFormats:{regionFormat:"{0}-tid"},
zoneNames:{Palau:"Palau-tid"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null,"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Curacao":0,"Indian/Reunion":0},
measures:{inch:{},foot:{},mile:{one:"{0} engelsk mil",other:"{0} miles"},grain:{},"millimeter.short":null,"centimeter.short":null,"meter.short":null,"kilometer.short":null,"mile.short":{},"gram.short":null,"kilogram.short":null,"ton.short":null,"ounce.short":null,"pound.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
