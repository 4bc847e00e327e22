export default {
csw:{
gregorian:{"months.abbreviated":["ᐅᒉᒥᑮᓯᑳᐏᐲᓯᒼ","ᐸᐚᐦᒐᑭᓇᓰᐢ","ᒥᑭᓯᐏᐲᓯᒼ","ᓂᐢᑭᐲᓯᒼ","ᐊᓃᑭᐲᓯᒼ","ᐚᐏᐲᓯᒼ","ᐹᐢᑲᐦᐋᐏᐲᓯᒼ","ᐅᐸᐦᐅᐏᐲᓯᒼ","ᓄᒌᑐᐏᐲᓯᒼ","ᐱᓈᐢᑯᐏᐲᓯᒼ","ᐋᕽᐘᑎᓄᐏᐲᓯᒼ","ᒪᑯᓭᑮᓭᑳᐏᐲᓯᒼ"],"months.wide":["ᐅᒉᒥᑮᓯᑳᐏᐲᓯᒼ","ᐸᐚᐦᒐᑭᓇᓰᐢ","ᒥᑭᓯᐏᐲᓯᒼ","ᓂᐢᑭᐲᓯᒼ","ᐊᓃᑭᐲᓯᒼ","ᐚᐏᐲᓯᒼ","ᐹᐢᑲᐦᐋᐏᐲᓯᒼ","ᐅᐸᐦᐅᐏᐲᓯᒼ","ᓄᒌᑐᐏᐲᓯᒼ","ᐱᓈᐢᑯᐏᐲᓯᒼ","ᐋᕽᐘᑎᓄᐏᐲᓯᒼ","ᒪᑯᓭᑮᓭᑳᐏᐲᓯᒼ"],"months.alone.abbreviated":["ᐅᒉᒥᑮᓯᑳᐏᐲᓯᒼ","ᐸᐚᐦᒐᑭᓇᓰᐢ","ᒥᑭᓯᐏᐲᓯᒼ","ᓂᐢᑭᐲᓯᒼ","ᐊᓃᑭᐲᓯᒼ","ᐚᐏᐲᓯᒼ","ᐹᐢᑲᐦᐋᐏᐲᓯᒼ","ᐅᐸᐦᐅᐏᐲᓯᒼ","ᓄᒌᑐᐏᐲᓯᒼ","ᐱᓈᐢᑯᐏᐲᓯᒼ","ᐋᕽᐘᑎᓄᐏᐲᓯᒼ","ᒪᑯᓭᑮᓭᑳᐏᐲᓯᒼ"],"months.alone.wide":["ᐅᒉᒥᑮᓯᑳᐏᐲᓯᒼ","ᐸᐚᐦᒐᑭᓇᓰᐢ","ᒥᑭᓯᐏᐲᓯᒼ","ᓂᐢᑭᐲᓯᒼ","ᐊᓃᑭᐲᓯᒼ","ᐚᐏᐲᓯᒼ","ᐹᐢᑲᐦᐋᐏᐲᓯᒼ","ᐅᐸᐦᐅᐏᐲᓯᒼ","ᓄᒌᑐᐏᐲᓯᒼ","ᐱᓈᐢᑯᐏᐲᓯᒼ","ᐋᕽᐘᑎᓄᐏᐲᓯᒼ","ᒪᑯᓭᑮᓭᑳᐏᐲᓯᒼ"],"days.abbreviated":["ᐊᔭᒥᐦᐁᑮᓯᑳᐤ","ᐴᓂ ᐊᔭᒥᐦᐁᑮᓯᑳᐤ","ᓃᓱᑮᓯᑳᐤ","ᐋᐱᐦᑕᐘᐣ","ᐴᓂᐋᐱᐦᑕᐘᐣ","ᑫᑳᐨ ᒫᑎᓇᐍᑮᓯᑳᐤ","ᒫᑎᓇᐍᑮᓯᑳᐤ"],"days.narrow":["ᐊ","ᐴ","ᓃ","ᐋ","ᐴ","ᑫ","ᒫ"],"days.short":["ᐊᔭᒥᐦᐁᑮᓯᑳᐤ","ᐴᓂ ᐊᔭᒥᐦᐁᑮᓯᑳᐤ","ᓃᓱᑮᓯᑳᐤ","ᐋᐱᐦᑕᐘᐣ","ᐴᓂᐋᐱᐦᑕᐘᐣ","ᑫᑳᐨ ᒫᑎᓇᐍᑮᓯᑳᐤ","ᒫᑎᓇᐍᑮᓯᑳᐤ"],"days.wide":["ᐊᔭᒥᐦᐁᑮᓯᑳᐤ","ᐴᓂ ᐊᔭᒥᐦᐁᑮᓯᑳᐤ","ᓃᓱᑮᓯᑳᐤ","ᐋᐱᐦᑕᐘᐣ","ᐴᓂᐋᐱᐦᑕᐘᐣ","ᑫᑳᐨ ᒫᑎᓇᐍᑮᓯᑳᐤ","ᒫᑎᓇᐍᑮᓯᑳᐤ"],"days.alone.abbreviated":["ᐊᔭᒥᐦᐁᑮᓯᑳᐤ","ᐴᓂ ᐊᔭᒥᐦᐁᑮᓯᑳᐤ","ᓃᓱᑮᓯᑳᐤ","ᐋᐱᐦᑕᐘᐣ","ᐴᓂᐋᐱᐦᑕᐘᐣ","ᑫᑳᐨ ᒫᑎᓇᐍᑮᓯᑳᐤ","ᒫᑎᓇᐍᑮᓯᑳᐤ"],"days.alone.narrow":["ᐊ","ᐴ","ᓃ","ᐋ","ᐴ","ᑫ","ᒫ"],"days.alone.short":["ᐊᔭᒥᐦᐁᑮᓯᑳᐤ","ᐴᓂ ᐊᔭᒥᐦᐁᑮᓯᑳᐤ","ᓃᓱᑮᓯᑳᐤ","ᐋᐱᐦᑕᐘᐣ","ᐴᓂᐋᐱᐦᑕᐘᐣ","ᑫᑳᐨ ᒫᑎᓇᐍᑮᓯᑳᐤ","ᒫᑎᓇᐍᑮᓯᑳᐤ"],"days.alone.wide":["ᐊᔭᒥᐦᐁᑮᓯᑳᐤ","ᐴᓂ ᐊᔭᒥᐦᐁᑮᓯᑳᐤ","ᓃᓱᑮᓯᑳᐤ","ᐋᐱᐦᑕᐘᐣ","ᐴᓂᐋᐱᐦᑕᐘᐣ","ᑫᑳᐨ ᒫᑎᓇᐍᑮᓯᑳᐤ","ᒫᑎᓇᐍᑮᓯᑳᐤ"],"markers.wide":["ᐁᒼ","ᐲᒼ"],"markers.abbreviated":["ᐊᒼ","ᐲᒼ"],"markers.narrow":["ᐊᒼ","ᐲᒼ"],time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
buddhist:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
japanese:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
roc:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
persian:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
islamic:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
hebrew:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
coptic:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
ethiopic:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
indian:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
currencyNames:{CAD:"ᑲᓀᑎᔭᐣ ᐯᔭᐠᐚᐱᐢᐠᐘᐠ|ᑲᓀᑎᔭᐣ ᐯᔭᐠᐚᐱᐢᐠ"},
zoneFormats:{regionFormat:"{0} ᐁᐃᐢᐸᓂᐠ"},
zoneNames:{GMT:"ᐠᕑᐁᓂᐨ ᐯᔭᑯᐦᑖᐏᐣ ᐁᐃᐢᐸᓂᐠ"},
cities:{"America/Coral_Harbour":"ᐊᑎᐦᑯᑲᐣ","America/Edmonton":"ᐁᐟᒪᐣᑐᐣ","America/Inuvik":"ᐃᓄᐱᐠ","America/Iqaluit":"ᐃᑳᓫᐅᐃᐟ","America/Swift_Current":"ᓴᐢᑳᐟᒉᐘᐣ","America/Winnipeg":"ᐑᓂᐯᐠ","Etc/Unknown":"ᓇᒨᓇ ᑭᐢᑫᓂᑖᑿᐣ ᐃᐦᑖᐏᐣ"},
countries:{CA:"ᑳᓇᑕ",EU:"ᐊᑳᒪᐢᑮᔭ",EZ:"ᐊᑳᒪᐢᑮᕽ",UN:"ᒫᒫᐏ ᐊᐢᑮᔭ",US:"ᑭᐦᒋ ᒨᑯᒫᓂᕽ"},
words:{now:"ᒣᐠᐚᐨ","year.past":{one:"{0} ᑲᔮᐢ ᐊᐢᑭᕀ",other:"{0} ᑲᔮᐢ ᐊᐢᑭᕀ"},"year.future":{one:"ᓃᑳᐣ {0} ᐊᐢᑮᐊᐧᐦᑭᕀ",other:"ᓃᑳᐣ {0} ᐊᐢᑮᐊᐧᐦᑭ"},"month.past":{one:"{0} ᐃᐢᐠᐚᐨ ᐲᓯᒼ",other:"{0} ᑕᐦᑐ ᐲᓯᒼ"},"month.future":{one:"ᓃᑳᐣ {0} ᐲᓯᒧᐤᐊᐧᐦᑭ",other:"ᓃᑳᐣ {0} ᐲᓯᒧᐤᐊᐧᐦᑭ"},"day.past":{one:"{0} ᑳᑮ ᑕᐦᑐ ᑮᓯᑳᐠ",other:"{0} ᑳᑮ ᑕᐦᑐ ᑮᓯᑳᐠ"},"day.future":{one:"ᑕᐦᑐ {0} ᑮᓯᑳᑭ",other:"ᑕᐦᑐ {0} ᑮᓯᑳᑭ"},"hour.past":{one:"{0} ᐘᐢᑳᐸᓂᑯᕽ",other:"{0} ᐘᐢᑳᐸᓂᑯᕽ"},"hour.future":{one:"ᑕᐦᑐ {0} ᐘᐢᑳᐸᓂᑭ",other:"ᑕᐦᑐ {0} ᐘᐢᑳᐸᓂᑭ"},"minute.past":{one:"{0} ᑎᐸᐦᐃᑲᓂᓯᐦᑯᕽ",other:"{0} ᑎᐸᐦᐃᑲᓂᓯᐦᑯᕽ"},"minute.future":{one:"ᑕᐦᑐ {0} ᑎᐸᐦᐃᑲᓂᓴ",other:"ᑕᐦᑐ {0} ᑎᐸᐦᐃᑲᓂᓴ"}},
rules:{cardinal:{one:"n = 0..1"}}}}
