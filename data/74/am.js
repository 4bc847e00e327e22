export default {
am:{
gregorian:{"months.abbreviated":["ጃን","ፌብ","ማርች","ኤፕሪ","ሜይ","ጁን","ጁላይ","ኦገስ","ሴፕቴ","ኦክቶ","ኖቬም","ዲሴም"],"months.wide":["ጃንዋሪ","ፌብሩዋሪ","ማርች","ኤፕሪል","ሜይ","ጁን","ጁላይ","ኦገስት","ሴፕቴምበር","ኦክቶበር","ኖቬምበር","ዲሴምበር"],"months.alone.abbreviated":["ጃን","ፌብ","ማርች","ኤፕሪ","ሜይ","ጁን","ጁላይ","ኦገስ","ሴፕቴ","ኦክቶ","ኖቬም","ዲሴም"],"months.alone.wide":["ጃንዋሪ","ፌብሩዋሪ","ማርች","ኤፕሪል","ሜይ","ጁን","ጁላይ","ኦገስት","ሴፕቴምበር","ኦክቶበር","ኖቬምበር","ዲሴምበር"],"periods.abbreviated":{afternoon1:"ከሰዓት",evening1:"በምሽት",midnight:"እኩለ ሌሊት",morning1:"ጥዋት",night1:"በሌሊት",noon:"ቀትር"},"periods.narrow":{afternoon1:"ከሰዓት",evening1:"በምሽት",midnight:"እኩለ ሌሊት",morning1:"ጥዋት",night1:"በሌሊት",noon:"ቀ"},"periods.wide":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,Ehm:0,Ehms:0,GyMMMEd:0,GyMMMd:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,MMMMd:0,MMMd:0,d:0,h:0,hm:0,hms:0,hmsv:0,hmv:0,ms:0,y:0},
"skeletons-generic":{GyMMM:"~G y MMM",y:"y",yyyy:0,yyyyM:0,yyyyMEd:0,yyyyMMM:0,yyyyMMMEd:0,yyyyMMMd:0,yyyyMd:0,yyyyQQQ:0,yyyyQQQQ:0},
"skeletons-chinese":{GyMMM:0,yyyy:0,yyyyM:0,yyyyMEd:0,yyyyMMM:0,yyyyMMMEd:0,yyyyMMMd:0,yyyyMd:0,yyyyQQQ:0,yyyyQQQQ:0},
currencyNames:{SLE:"የሴራሊዎን ሊዎን",SLL:"የሴራሊዎን ሊዎን (1964—2022)"},
zoneNames:{Argentina_Western:"የምዕራባዊ አርጀንቲና መደበኛ ሰዓት አቆጣጠር|የምዕራባዊ አርጀንቲና የበጋ ሰዓት አቆጣጠር|የአርጀንቲና ምስራቃዊ ሰዓት አቆጣጠር"},
cities:{"America/Ciudad_Juarez":"ሳዮዳድ ሁዋሬዝ"},
countries:{CI:"ኮትዲቯር",CV:"ኬፕቨርዴ",GW:"ጊኒ-ቢሳው",SY:"ሶሪያ"},
measures:{inch:null,foot:null,yard:null,furlong:null,mile:null,ton:null,grain:null,ounce:null,pound:null,stone:null}}}
