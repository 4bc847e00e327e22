export default {
bs:{
gregorian:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1} 'u' {0}","{1} 'u' {0}"],"periods.wide":0,"periods.narrow":0},
numbers:{"arabext.percentFormat":"#,##0 %",percentFormat:0,"arab.percentFormat":0},
currencyNames:{SLE:"sijeraleonskih leona|sijeraleonski leone|sijeraleonska leona",SLL:"sijeraleonskih leona (1964—2022)|sijeraleonski leone (1964—2022)|sijeraleonska leona (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null},
countries:{MM:"Mijanmar",NL:"Nizozemska",SJ:"Svalbard i Jan Mayen",IO:0},
measures:{furlong:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":{},"foot.short":{},"yard.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":{},"ounce.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
bs_Cyrl:{
gregorian:{"periods.wide":0,"periods.narrow":0},
currencyNames:{SLE:"сијералеонских леона|сијералеонски леоне|сијералеонска леона",SLL:"сијералеонских леона (1964—2022)|сијералеонски леоне (1964—2022)|сијералеонска леона (1964—2022)"},
countries:{IO:0}}}
