export default {
km:{
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{LSL:0,PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{AMD:"ដ្រាំ អាមេនី",BND:"ដុល្លារ​ប្រុយណេ",CNH:"យ៉ន់ចិន (ក្រៅប្រទេស)",CNY:"យ៉ន់​ចិន",NIO:"ខឌូបា​នីការ៉ាហ្គា",LSL:0},
zoneNames:{America_Pacific:"ម៉ោងស្តង់ដារ​​​នៅទ្វីប​អាមរិក​ខាង​ជើងភាគខាងលិច|ម៉ោង​​ពេលថ្ងៃនៅទ្វីប​អាមរិក​ខាង​ជើងភាគខាងលិច|ម៉ោង​​នៅទ្វីប​អាមរិក​ខាង​ជើងភាគខាងលិច",Norfolk:"ម៉ោង​ស្ដង់ដារ​នៅ​ណ័រហ្វក់|ម៉ោងនៅ​ណ័រហ្វក់នា​រដូវ​ក្ដៅ|ម៉ោង​នៅ​កោះ​ន័រហ្វក់",Yukon:0},
cities:{"Europe/Helsinki":"ហែលស៊ិងគី","Europe/Riga":"រីហ្គា"},
countries:{AF:"អាហ្វហ្គានីស្ថាន",BA:"បូស្នី និងហឺហ្សីហ្គូវីណា",BG:"ប៊ុលហ្គារី",CH:"ស្វីស",CZ:"ឆែគា",HK:"ហុងកុង",HM:"កោះ​ហឺដ និង​ម៉ាក់ដូណាល់",JE:"ជឺស៊ី",PH:"ហ្វីលីពីន",PS:"ដែន​ដីប៉ាលេស្ទីន",PT:"ព័រទុយហ្គាល់"},
measures:{furlong:null,ton:{other:"{0} តោន"},stone:null,"furlong.short":null,"stone.short":null,grain:0,"centimeter.short":0,"meter.short":0,"kilometer.short":0,"grain.short":0},
words:{megabyte:{other:"{0} មេហ្គាបៃ"},petabyte:0}}}
