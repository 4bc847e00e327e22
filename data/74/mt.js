export default {
mt:{
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,Ed:0,Gy:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,MMMd:0,Md:0,d:0,ms:0,y:0,yM:0},
"skeletons-generic":{Bh:0,Bhm:0,Bhms:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,ms:0,y:0,yyyy:0,yyyyM:0,yyyyQQQ:0,yyyyQQQQ:0},
"skeletons-chinese":{Gy:0,y:0,yyyy:0,yyyyM:0,yyyyQQQ:0,yyyyQQQQ:0},
currencyNames:{AED:0,AFN:0,ALL:0,AMD:0,ANG:0,AOA:0,ARS:0,AWG:0,AZN:0,BAM:0,BBD:0,BDT:0,BGN:0,BHD:0,BIF:0,BMD:0,BND:0,BOB:0,BSD:0,BTN:0,BWP:0,BYN:0,BYR:0,BZD:0,CDF:0,CHF:0,CLP:0,COP:0,CRC:0,CUC:0,CUP:0,CVE:0,CZK:0,DJF:0,DOP:0,DZD:0,EGP:0,ERN:0,ETB:0,FJD:0,FKP:0,GEL:0,GHS:0,GIP:0,GMD:0,GNF:0,GTQ:0,GYD:0,HNL:0,HRK:0,HTG:0,HUF:0,IDR:0,IQD:0,IRR:0,JMD:0,JOD:0,KES:0,KGS:0,KHR:0,KMF:0,KPW:0,KWD:0,KYD:0,KZT:0,LAK:0,LBP:0,LKR:0,LRD:0,LYD:0,MAD:0,MDL:0,MGA:0,MKD:0,MMK:0,MNT:0,MOP:0,MRO:0,MUR:0,MVR:0,MWK:0,MYR:0,MZN:0,NAD:0,NGN:0,NIO:0,OMR:0,PAB:0,PEN:0,PGK:0,PKR:0,PLN:0,PYG:0,QAR:0,RON:0,RSD:0,RUB:0,RWF:0,SAR:0,SBD:0,SCR:0,SDG:0,SEK:0,SGD:0,SHP:0,SLL:0,SOS:0,SRD:0,SSP:0,STD:0,STN:0,SYP:0,SZL:0,THB:0,TJS:0,TMT:0,TND:0,TOP:0,TRY:0,TTD:0,TZS:0,UAH:0,UGX:0,UYU:0,UZS:0,VEF:0,VUV:0,WST:0,YER:0,ZAR:0,ZMW:0},
zoneNames:{GMT:"Greenwich Mean Time|||GMT"},
cities:{"Europe/Lisbon":"Liżbona","Europe/Vatican":"il-Belt tal-Vatikan","Europe/Kiev":0},
countries:{IO:0},
words:{"megabyte.short":0,"terabyte.short":0}}}
