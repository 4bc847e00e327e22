export default {
az:{
gregorian:{"periods.wide":0},
persian:{"months.wide":["fərvərdin","ordibeheşt","xordəd","tir","mordəd","şəhrivar","mehr","abən","azər","dey","bəhmən","isfənd"],"months.abbreviated":["fərvərdin","ordibeheşt","xordəd","tir","mordəd","şəhrivar","mehr","abən","azər","dey","bəhmən","isfənd"],"months.alone.abbreviated":["fərvərdin","ordibeheşt","xordəd","tir","mordəd","şəhrivar","mehr","abən","azər","dey","bəhmən","isfənd"],"months.alone.wide":["fərvərdin","ordibeheşt","xordəd","tir","mordəd","şəhrivar","mehr","abən","azər","dey","bəhmən","isfənd"]},
currencyNames:{SLE:"Sierra Leon leonu",SLL:"Sierra Leon leonu (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Merida":null},
measures:{furlong:null,mile:null,grain:null,stone:null,"millimeter.short":{},"meter.short":{},"kilometer.short":{},"inch.short":{},"foot.short":{},"yard.short":{},"ton.short":null,"ounce.short":{},"pound.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
az_Cyrl:{
gregorian:{"periods.wide":0},
countries:{IO:0}}}
