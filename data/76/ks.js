export default {
ks:{
gregorian:{glue:["{0} پٮ۪ٹھؠ {1}","{0} پٮ۪ٹھؠ {1}","{1}, {0}","{1}, {0}"]},
currencyNames:{ILS:"اِزرٲیِلی نٔوؠ شؠقٕل",INR:"ہِندُستٲنؠ رۄپَے",PKR:"پاکِستٲنؠ رۄپَے"},
zoneNames:{Indian_Ocean:"ہِندوستٲنؠ اوشَن ٹائم",Iran:"اِیٖرٲنؠ سٹینڑاڑ ٹایِم|اِیٖرٲنی سَمَر ٹایِم|اِیٖرٲنؠ ٹایِم",Japan:"جاپٲنؠ سٹینڈرڈ ٹایِم|جاپٲنؠ ڑےلایِٔٹ ٹایِم|جاپٲنؠ ٹایِم",Nepal:"نؠپٲلؠ ٹایِم",Choibalsan:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{PN:"پِٹکیرٕنؠ جٔزیٖرٕ"}},
ks_Deva:{
gregorian:{"months.abbreviated":["जनवरी","फ़रवरी","मार्च","अप्रैल","मई","जून","जुलाई","अगस्त","सतुंबर","अक्तूबर","नवूमबर","दसमबर"],"months.wide":["जनवरी","फ़रवरी","मार्च","अप्रैल","मई","जून","जुलाई","अगस्त","सतमबर","अक्तूबर","नवमबर","दसमबर"],"months.alone.abbreviated":["जनवरी","फ़रवरी","मार्च","अप्रैल","मई","जून","जुलाई","अगस्त","सतुंबर","अकतुम्बर","नवूमबर","दसमबर"],"months.alone.wide":["जनवरी","फ़रवरी","मार्च","अप्रैल","मई","जून","जुलाई","अगस्त","सतुंबर","अकतुम्बर","नवूमबर","दसूमबर"]}}}
