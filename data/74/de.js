export default {
de:{
gregorian:{"periods.narrow":0},
currencyNames:{SLE:"Sierra-leonische Leones|Sierra-leonischer Leone",SLL:"Sierra-leonische Leones (1964—2022)|Sierra-leonischer Leone (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Merida":null,"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Cancun":0,"America/Curacao":0,"Indian/Reunion":0},
measures:{"millimeter.short":null,"furlong.short":{},"stone.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"terabyte.short":0}},
de_CH:{
gregorian:{"days.alone.short":["So","Mo","Di","Mi","Do","Fr","Sa"]},
measures:{"millimeter.short":0}}}
