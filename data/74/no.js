export default {
no:{
gregorian:{"months.abbreviated":["jan.","feb.","mars","apr.","mai","juni","juli","aug.","sep.","okt.","nov.","des."]},
numbers:{currencyFormat:"#,##0.00 ¤;-#,##0.00 ¤","bali.currencyFormat":0,"beng.currencyFormat":0,"brah.currencyFormat":0,"cakm.currencyFormat":0,"cham.currencyFormat":0,"deva.currencyFormat":0,"fullwide.currencyFormat":0,"gujr.currencyFormat":0,"guru.currencyFormat":0,"hanidec.currencyFormat":0,"java.currencyFormat":0,"kali.currencyFormat":0,"khmr.currencyFormat":0,"knda.currencyFormat":0,"lana.currencyFormat":0,"lanatham.currencyFormat":0,"laoo.currencyFormat":0,"lepc.currencyFormat":0,"limb.currencyFormat":0,"mlym.currencyFormat":0,"mong.currencyFormat":0,"mtei.currencyFormat":0,"mymr.currencyFormat":0,"mymrshan.currencyFormat":0,"nkoo.currencyFormat":0,"olck.currencyFormat":0,"orya.currencyFormat":0,"osma.currencyFormat":0,"saur.currencyFormat":0,"shrd.currencyFormat":0,"sora.currencyFormat":0,"sund.currencyFormat":0,"takr.currencyFormat":0,"talu.currencyFormat":0,"tamldec.currencyFormat":0,"telu.currencyFormat":0,"thai.currencyFormat":0,"tibt.currencyFormat":0,"vaii.currencyFormat":0},
currencyNames:{BYN:"nye belarusiske rubler|ny belarusisk rubel",CHE:"WIR-euro",CHW:"WIR-franc",SLE:"sierraleonske leone|sierraleonsk leone",SLL:"sierraleonske leone (1964—2022)|sierraleonsk leone (1964—2022)"},
zoneNames:{"Pacific/Honolulu":"|||HST|HDT|HST"},
cities:{"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Cancun":0,"America/Curacao":0,"America/Merida":0,"Indian/Reunion":0},
countries:{BY:"Belarus",CQ:"Sark"},
measures:{inch:{},foot:{},yard:{},grain:{},ounce:{},pound:{},"millimeter.short":null,"centimeter.short":null,"meter.short":null,"kilometer.short":null,"furlong.short":{},"gram.short":null,"kilogram.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
