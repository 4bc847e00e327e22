export default {
am:{
gregorian:{"months.abbreviated":["ጃን","ፌብ","ማርች","ኤፕሪ","ሜይ","ጁን","ጁላይ","ኦገስ","ሴፕቴ","ኦክቶ","ኖቬም","ዲሴም"],"months.wide":["ጃንዋሪ","ፌብሩዋሪ","ማርች","ኤፕሪል","ሜይ","ጁን","ጁላይ","ኦገስት","ሴፕቴምበር","ኦክቶበር","ኖቬምበር","ዲሴምበር"],"months.alone.abbreviated":["ጃን","ፌብ","ማርች","ኤፕሪ","ሜይ","ጁን","ጁላይ","ኦገስ","ሴፕቴ","ኦክቶ","ኖቬም","ዲሴም"],"months.alone.wide":["ጃንዋሪ","ፌብሩዋሪ","ማርች","ኤፕሪል","ሜይ","ጁን","ጁላይ","ኦገስት","ሴፕቴምበር","ኦክቶበር","ኖቬምበር","ዲሴምበር"],"periods.abbreviated":{afternoon1:"ከሰዓት",evening1:"በምሽት",midnight:"እኩለ ሌሊት",morning1:"ጥዋት",night1:"በሌሊት",noon:"ቀትር"},"periods.narrow":{afternoon1:"ከሰዓት",evening1:"በምሽት",midnight:"እኩለ ሌሊት",morning1:"ጥዋት",night1:"በሌሊት",noon:"ቀ"},"periods.wide":0},
currencyNames:{SLE:"የሴራሊዎን ሊዎን",SLL:"የሴራሊዎን ሊዎን (1964—2022)"},
zoneNames:{Argentina_Western:"የምዕራባዊ አርጀንቲና መደበኛ ሰዓት አቆጣጠር|የምዕራባዊ አርጀንቲና የበጋ ሰዓት አቆጣጠር|የአርጀንቲና ምስራቃዊ ሰዓት አቆጣጠር"},
cities:{"America/Ciudad_Juarez":"ሳዮዳድ ሁዋሬዝ"},
countries:{CI:"ኮትዲቯር",CV:"ኬፕቨርዴ",GW:"ጊኒ-ቢሳው",SY:"ሶሪያ"},
measures:{inch:null,foot:null,yard:null,furlong:null,mile:null,ton:null,grain:null,ounce:null,pound:null,stone:null}}}
