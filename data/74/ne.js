export default {
ne:{
gregorian:{"quarters.wide":["पहिलो त्रैमासिक","दोस्रो त्रैमासिक","तेस्रो त्रैमासिक","चौथो त्रैमासिक"],"quarters.abbreviated":["पहिलो त्रैमासिक","दोस्रो त्रैमासिक","तेस्रो त्रैमासिक","चौथो त्रैमासिक"],"quarters.alone.wide":["प्रथम त्रैमासिक","द्वितीय त्रैमासिक","तृतीय त्रैमासिक","चतुर्थ त्रैमासिक"],"quarters.alone.abbreviated":["पहिलो त्रैमासिक","दोस्रो त्रैमासिक","तेस्रो त्रैमासिक","चौथो त्रैमासिक"],"periods.wide":0,"periods.narrow":0},
currencyNames:{SLE:"सियरा लियोनेन लियोन",SLL:"सियरा लियोनेन लियोन (1964—2022)"},
cities:{"America/Ciudad_Juarez":"जुआरेज सहर","America/Toronto":"टोरोन्टो"},
countries:{TR:"तुर्किये"},
measures:{yard:null,gram:null,grain:null,ounce:null,pound:null,"stone.short":{}},
words:{"byte.short":0,"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0}}}
