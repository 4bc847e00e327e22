export default {
hsb:{
gregorian:{clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","H:mm 'hodź'.","H:mm:ss","HH:mm:ss v"]},
currencyNames:{CNH:0,LSL:0},
zoneNames:{"Etc/UTC":0,Pyongyang:0,Yukon:0},
cities:{"Asia/Karachi":0,"Asia/Rangoon":0},
countries:{EZ:0,MK:0,UN:0,XA:0,XB:0},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{now:0,"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,petabyte:0,"petabyte.short":0,"petabyte.binary":0}}}
