export default {
gd:{
skeletons:{GyMd:0},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0,RUR:0},
zoneNames:{Brasilia:"Bun-àm Bhrasilia|Tìde samhraidh Bhrasilia|Àm Bhrasilia",Yukon:0},
cities:{"Asia/Bishkek":0,"Asia/Dushanbe":0,"Asia/Tashkent":0,"Asia/Tbilisi":0},
countries:{SJ:"Svalbard agus Jan Mayen"},
measures:{grain:0,"grain.short":0},
words:{byte:{few:"{0} baidht",one:"{0} bhaidht",other:"{0} baidht",two:"{0} bhaidht"},kilobyte:{few:"{0} cileabaidht",one:"{0} chileabaidht",other:"{0} cileabaidht",two:"{0} chileabaidht"},megabyte:{few:"{0} meaga-baidht",one:"{0} mheaga-baidht",other:"{0} meaga-baidht",two:"{0} mheaga-baidht"},gigabyte:{few:"{0} giga-baidht",one:"{0} ghiga-baidht",other:"{0} giga-baidht",two:"{0} ghiga-baidht"},terabyte:{few:"{0} tera-baidht",one:"{0} tera-baidht",other:"{0} tera-baidht",two:"{0} thera-baidht"},petabyte:{few:"{0} peta-baidht",one:"{0} pheta-baidht",other:"{0} peta-baidht",two:"{0} pheta-baidht"},"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
