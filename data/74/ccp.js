export default {
ccp:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{E:0,EHm:0,EHms:0,Ehm:0,Ehms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,h:0,hm:0,hms:0,hmsv:0,hmv:0,ms:0,y:0},
"skeletons-generic":{EHm:0,EHms:0,Ehm:0,Ehms:0},
currencyNames:{SLE:"𑄥𑄨𑄠𑄬𑄢𑄣𑄨𑄠𑄧𑄚𑄴 𑄣𑄨𑄠𑄧𑄚𑄴",SLL:"𑄥𑄨𑄠𑄬𑄢𑄣𑄨𑄠𑄧𑄚𑄴 𑄣𑄨𑄠𑄧𑄚𑄴 (1964—2022)"},
countries:{IO:0},
measures:{inch:null,foot:null,yard:null,mile:null,gram:{one:"{0} 𑄉𑄳𑄢𑄟𑄴"},pound:{other:"{0} 𑄛𑄅𑄪𑄚𑄳𑄓𑄴"},"millimeter.short":{other:"{0} 𑄟𑄨𑄟𑄨"},"centimeter.short":{other:"{0} 𑄥𑄬𑄟𑄨"},"meter.short":{other:"{0} 𑄟𑄨"},"kilometer.short":{other:"{0} 𑄇𑄨𑄟𑄨"},"inch.short":{other:"{0} 𑄃𑄨𑄚𑄴𑄌𑄨"},"foot.short":{other:"{0} 𑄜𑄪𑄖𑄴"},"yard.short":{other:"{0} 𑄉𑄧𑄌𑄴"},"mile.short":{other:"{0} 𑄟𑄬𑄣𑄴"},"kilogram.short":{other:"{0} 𑄇𑄬𑄎𑄨"},"ton.short":null,"ounce.short":{other:"{0} 𑄃𑄅𑄪𑄚𑄳𑄌𑄴"},"pound.short":{one:"{0} 𑄛𑄅𑄪𑄚𑄳𑄓𑄴"}},
words:{year:{other:"{0} 𑄝𑄧𑄏𑄧𑄢𑄴"},"year.past":{other:"{0} 𑄝𑄧𑄏𑄧𑄢𑄴 𑄃𑄉𑄬"},"year.future":{other:"{0} 𑄝𑄧𑄏𑄧𑄢𑄬"},month:{other:"{0} 𑄟𑄌𑄴"},"month.past":{other:"{0} 𑄟𑄏𑄧 𑄃𑄉𑄬"},"month.future":{other:"{0} 𑄟𑄏𑄬"},day:{other:"{0} 𑄘𑄨𑄚𑄴"},"day.past":{other:"{0} 𑄘𑄨𑄚𑄴 𑄃𑄉𑄬"},"day.future":{other:"{0} 𑄘𑄨𑄚𑄮 𑄟𑄧𑄖𑄴𑄙𑄳𑄠"},"hour.past":{other:"{0} 𑄊𑄮𑄚𑄴𑄓 𑄃𑄉𑄬"},"hour.future":{other:"{0} 𑄊𑄮𑄚𑄴𑄓𑄠𑄴"},minute:{other:"{0} 𑄟𑄨𑄚𑄨𑄖𑄴"},"minute.past":{other:"{0} 𑄟𑄨𑄚𑄨𑄖𑄴 𑄃𑄉𑄬"},"minute.future":{other:"{0} 𑄟𑄨𑄚𑄨𑄘𑄬"},second:{other:"{0} 𑄥𑄬𑄇𑄬𑄚𑄳𑄓𑄴"},"second.past":{other:"{0} 𑄥𑄬𑄉𑄬𑄚𑄴 𑄃𑄉𑄬"},"second.future":{other:"{0} 𑄥𑄬𑄉𑄬𑄚𑄴𑄘𑄬"},byte:{other:"{0} 𑄝𑄭𑄖𑄴"},"byte.short":{other:"{0} 𑄝𑄭𑄖𑄴"},"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0}}}
