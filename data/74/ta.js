export default {
ta:{
gregorian:{"markers.wide":["AM","பிற்பகல்"],"markers.abbreviated":["AM","பிற்பகல்"],"periods.wide":0},
skeletons:{E:0,EHm:0,EHms:0,Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,MMMEd:0,MMMd:0,d:0,ms:0,y:0},
currencyNames:{SLE:"சியாரா லியோனியன் லியோன்கள்|சியாரா லியோனியன் லியோன்",SLL:"சியாரா லியோனியன் லியோன்கள் (1964—2022)|சியாரா லியோனியன் லியோன் (1964—2022)"},
cities:{"America/Ciudad_Juarez":"சியுடாட் வாரஸ்"},
countries:{TR:"துருக்கியே"},
measures:{foot:null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
ta_MY:{
numbers:{"tamldec.decimalFormat":0,"tamldec.percentFormat":0}},
ta_SG:{
numbers:{"tamldec.decimalFormat":0,"tamldec.percentFormat":0}}}
