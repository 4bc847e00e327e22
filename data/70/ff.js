export default {
ff_Adlm:{
buddhist:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
japanese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"],"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
roc:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"],"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
persian:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"],"months.abbreviated":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.wide":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
islamic:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
hebrew:{"eras.wide":["𞤀𞤃"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"],"months.abbreviated":0,"months.narrow":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.narrow":0,"months.alone.wide":0,"eras.abbreviated":0,"eras.narrow":0},
coptic:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"],"months.abbreviated":0,"months.narrow":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.narrow":0,"months.alone.wide":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
ethiopic:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"],"months.abbreviated":0,"months.narrow":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.narrow":0,"months.alone.wide":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
indian:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"],"months.abbreviated":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.wide":0},
chinese:{"months.abbreviated":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.wide":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.alone.abbreviated":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.wide":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"],"leapMonth.abbreviated":0,"leapMonth.narrow":0,"leapMonth.wide":0,"leapMonth.all":0,"leapMonth.alone.abbreviated":0,"leapMonth.alone.narrow":0,"leapMonth.alone.wide":0,cyclicYears:0,date:0},
"skeletons-chinese":{Ed:"d, E",GyMMMEd:"r MMM d, E",GyMMMd:"r MMM d",MEd:"MM-dd, E",MMMEd:"MMM d, E",MMMMd:"MMMM d",MMMd:"MMM d",Md:"MM-dd",yyyyM:"r-MM",yyyyMEd:"r-MM-dd, E",yyyyMMM:"r MMM",yyyyMMMEd:"r MMM d, E",yyyyMMMM:"r(U) MMMM",yyyyMMMd:"r MMM d",yyyyMd:"r-MM-dd",yyyyQQQ:"r(U) QQQ",yyyyQQQQ:"r(U) QQQQ",GyMMMM:0,GyMMMMEd:0,GyMMMMd:0,UMMMd:0,UMd:0,yMd:0,yyyyMMMMEd:0,yyyyMMMMd:0},
numbers:{nan:"𞤏𞤮𞤈","arab.nan":"NaN","arabext.nan":"NaN",list:0,"adlm.exponential":0},
compact:{currency:["¤ 0 𞤘𞤵𞤤","","","¤ 0 𞤁𞤵","","one=¤ 000 𞤁𞤵|¤ 000𞤁𞤵","¤ 0G","","","¤ 0T","",""],short:0,long:0},
currencySymbols:{AFA:0},
currencyNames:{ARS:"𞤆𞤫𞤧𞤮𞥅𞤶𞤭 𞤀𞤪𞤶𞤢𞤲𞤼𞤭𞤲𞤢|𞤆𞤫𞤧𞤮 𞤀𞤪𞤶𞤢𞤲𞤼𞤭𞤲𞤢",BMD:"𞤁𞤢𞤤𞤢𞥄𞤶𞤭 𞤄𞤫𞤪𞤥𞤵𞤣𞤢𞥄𞤲|𞤁𞤢𞤤𞤢 𞤄𞤫𞤪𞤥𞤵𞤣𞤢𞥄𞤲",BOB:"𞤄𞤮𞤤𞤭𞤾𞤭𞤴𞤢𞤲𞤮𞥅𞤶𞤭 𞤄𞤮𞤤𞤭𞤾𞤭𞤴𞤢𞤲𞤳𞤮|𞤄𞤮𞤤𞤭𞤾𞤭𞤴𞤢𞤲𞤮 𞤄𞤮𞤤𞤭𞤾𞤭𞤴𞤢𞤲𞤳𞤮",BRL:"𞤈𞤭𞤴𞤢𞤤𞤶𞤭 𞤄𞤪𞤢𞤧𞤭𞤤𞤴𞤢𞤲𞤳𞤮|𞤈𞤭𞤴𞤢𞤤 𞤄𞤪𞤢𞤧𞤭𞤤𞤴𞤢𞤲𞤳𞤮",BZD:"𞤁𞤢𞤤𞤢𞥄𞤶𞤭 𞤄𞤫𞤤𞤭𞥅𞤧|𞤁𞤢𞤤𞤢 𞤄𞤫𞤤𞤭𞥅𞤧",CAD:"𞤁𞤢𞤤𞤢𞥄𞤶𞤭 𞤑𞤢𞤲𞤢𞤣𞤭𞤴𞤢𞤲𞤳𞤮|𞤁𞤢𞤤𞤢 𞤑𞤢𞤲𞤢𞤣𞤭𞤴𞤢𞤲𞤳𞤮",CLP:"𞤆𞤫𞤧𞤮𞥅𞤶𞤭 𞤕𞤭𞤤𞤭𞤴𞤢𞤲𞤳𞤮|𞤆𞤫𞤧𞤮 𞤕𞤭𞤤𞤭𞤴𞤢𞤲𞤳𞤮",COP:"𞤆𞤫𞤧𞤮𞥅𞤶𞤭 𞤑𞤮𞤤𞤮𞤥𞤦𞤭𞤴𞤢𞤲𞤳𞤮|𞤆𞤫𞤧𞤮 𞤑𞤮𞤤𞤮𞤥𞤦𞤭𞤴𞤢𞤲𞤳𞤮",CRC:"𞤑𞤮𞤤𞤮𞥅𞤲𞤶𞤭 𞤑𞤮𞤧𞤼𞤢 𞤈𞤭𞤳𞤢𞤲|𞤑𞤮𞤤𞤮𞥅𞤲 𞤑𞤮𞤧𞤼𞤢 𞤈𞤭𞤳𞤢𞤲",GTQ:"𞤑𞤫𞤼𞤵𞥁𞤫 𞤘𞤵𞤱𞤢𞤼𞤫𞤥𞤢𞤤𞤢𞤲𞤳𞤮|𞤑𞤫𞤼𞤵𞥁𞤢𞤤 𞤘𞤵𞤱𞤢𞤼𞤫𞤥𞤢𞤤𞤢𞤲𞤳𞤮",GYD:"𞤁𞤢𞤤𞤢𞥄𞤶𞤭 𞤘𞤵𞤴𞤢𞤲𞤫𞥅𞤧𞤭𞤲𞤳𞤮|𞤁𞤢𞤤𞤢 𞤘𞤵𞤴𞤢𞤲𞤫𞥅𞤧𞤭𞤲𞤳𞤮",HNL:"𞤂𞤫𞤥𞤨𞤭𞤪𞤢𞥄𞤶𞤭 𞤖𞤮𞤲𞤣𞤵𞤪𞤢𞤲𞤳𞤮|𞤂𞤫𞤥𞤨𞤭𞤪𞤢 𞤖𞤮𞤲𞤣𞤵𞤪𞤢𞤲𞤳𞤮",HTG:"𞤘𞤵𞥅𞤪𞤣𞤫 𞤖𞤢𞤴𞤼𞤭𞤴𞤢𞤲𞤳𞤮",MXN:"𞤆𞤫𞤧𞤮𞥅𞤶𞤭 𞤃𞤫𞤳𞤧𞤭𞤴𞤢𞤲𞤳𞤮|𞤆𞤫𞤧𞤮 𞤃𞤫𞤳𞤧𞤭𞤴𞤢𞤲𞤳𞤮",NIO:"𞤑𞤮𞥅𞤪𞤣𞤮𞤦𞤢𞥄𞤶𞤭 𞤐𞤭𞤳𞤢𞤪𞤢𞤺𞤵𞤱𞤢𞤲𞤳𞤮|𞤑𞤮𞥅𞤪𞤣𞤮𞤦𞤢 𞤐𞤭𞤳𞤢𞤪𞤢𞤺𞤵𞤱𞤢𞤲𞤳𞤮",PAB:"𞤄𞤢𞤤𞤦𞤮𞤱𞤢𞥄𞤶𞤭 𞤆𞤢𞤲𞤢𞤥𞤢𞤴𞤢𞤲𞤳𞤮|𞤄𞤢𞤤𞤦𞤮𞤱𞤢 𞤆𞤢𞤲𞤢𞤥𞤢𞤴𞤢𞤲𞤳𞤮",PEN:"𞤅𞤮𞤤𞤶𞤭 𞤆𞤫𞤪𞤵𞤲𞤳𞤮|𞤅𞤮𞤤 𞤆𞤫𞤪𞤵𞤲𞤳𞤮",PYG:"𞤘𞤵𞤱𞤢𞤪𞤢𞤲𞤭𞥅𞤶𞤭 𞤆𞤢𞥄𞤪𞤢𞤺𞤵𞤴𞤫𞤲𞤳𞤮|𞤘𞤵𞤱𞤢𞤪𞤢𞤲𞤭 𞤆𞤢𞥄𞤪𞤢𞤺𞤵𞤴𞤫𞤲𞤳𞤮",SRD:"𞤁𞤢𞤤𞤢𞥄𞤶𞤭 𞤅𞤵𞤪𞤵𞤲𞤢𞤥𞤭𞤲𞤳𞤮|𞤁𞤢𞤤𞤢 𞤅𞤵𞤪𞤵𞤲𞤢𞤥𞤭𞤲𞤳𞤮",UYU:"𞤆𞤫𞤧𞤮𞥅𞤶𞤭 𞤓𞤪𞤵𞤺𞤵𞤪𞤭𞤲𞤳𞤮|𞤆𞤫𞤧𞤮 𞤓𞤪𞤵𞤺𞤵𞤪𞤭𞤲𞤳𞤮",VES:"𞤄𞤮𞤤𞤭𞤾𞤢𞥄𞤪𞤶𞤭 𞤜𞤫𞤲𞤭𞥅𞤧𞤫𞤤𞤢𞤲𞤳𞤮|𞤄𞤮𞤤𞤭𞤾𞤢𞥄𞤪 𞤜𞤫𞤲𞤭𞥅𞤧𞤫𞤤𞤢𞤲𞤳𞤮",AFA:0,ARA:0,ARL:0,ARM:0,ARP:0,BOL:0,BOP:0,BOV:0,BRB:0,BRC:0,BRE:0,BRN:0,BRR:0,BRZ:0,CLE:0,CLF:0,COU:0,ECS:0,ECV:0,MVP:0,MXP:0,MXV:0,NIC:0,PEI:0,PES:0,SRG:0,SVC:0,USN:0,USS:0,UYI:0,UYP:0,UYW:0,VEB:0,VED:0},
zoneNames:{"Etc/UTC":"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤭𞤤𞥆𞤢𞤲𞤳𞤮𞥅𞤪𞤫 𞤊𞤮𞤲𞤣𞤢𞥄𞤲𞤣𞤫|||UTC","Europe/Dublin":"|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤋𞤪𞤤𞤢𞤲𞤣𞤭𞤲𞤳𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤵𞤲𞥋𞤣𞤫","Europe/London":"|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤄𞤪𞤭𞤼𞤭𞥅𞤧𞤭𞤲𞤳𞤮𞥅𞤪𞤫 𞤕𞤫𞥅𞤯𞤵",Amazon:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤀𞤥𞤢𞥁𞤮𞥅𞤲|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤕𞤫𞥅𞤯𞤵 𞤀𞤥𞤢𞥁𞤮𞥅𞤲|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤀𞤥𞤢𞥁𞤮𞥅𞤲",Argentina:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤀𞤪𞤶𞤢𞤲𞤼𞤭𞤲𞤢𞥄|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤕𞤫𞥅𞤯𞤵 𞤀𞤪𞤶𞤢𞤲𞤼𞤭𞤲𞤢𞥄|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤀𞤪𞤶𞤢𞤲𞤼𞤭𞤲𞤢𞥄",Argentina_Western:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤖𞤭𞥅𞤪𞤲𞤢𞥄𞤲𞥋𞤺𞤫 𞤀𞤪𞤶𞤢𞤲𞤼𞤭𞤲𞤢𞥄|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤕𞤫𞥅𞤯𞤵 𞤖𞤭𞥅𞤪𞤲𞤢𞥄𞤲𞥋𞤺𞤫 𞤀𞤪𞤶𞤢𞤲𞤼𞤭𞤲𞤢𞥄|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤭𞥅𞤪𞤲𞤢𞥄𞤲𞥋𞤺𞤫 𞤀𞤪𞤶𞤢𞤲𞤼𞤭𞤲𞤢𞥄",Brasilia:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤄𞤪𞤢𞤧𞤭𞤤𞤭𞤴𞤢𞥄|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤕𞤫𞥅𞤯𞤵 𞤄𞤪𞤢𞤧𞤭𞤤𞤭𞤴𞤢𞥄|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤄𞤪𞤢𞤧𞤭𞤤𞤭𞤴𞤢𞥄",Chile:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤕𞤭𞤤𞤫𞥅|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤕𞤫𞥅𞤯𞤵 𞤕𞤭𞤤𞤫𞥅|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤕𞤭𞤤𞤫𞥅",Colombia:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤑𞤮𞤤𞤮𞤥𞤦𞤭𞤴𞤢𞥄|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤕𞤫𞥅𞤯𞤵 𞤑𞤮𞤤𞤮𞤥𞤦𞤭𞤴𞤢𞥄|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤑𞤮𞤤𞤮𞤥𞤦𞤭𞤴𞤢𞥄",Easter:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤋𞤧𞤼𞤮𞥅-𞤀𞤴𞤤𞤢𞤲𞤣|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤕𞤫𞥅𞤯𞤵 𞤋𞤧𞤼𞤮𞥅-𞤀𞤴𞤤𞤢𞤲𞤣|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤋𞤧𞤼𞤮𞥅-𞤀𞤴𞤤𞤢𞤲𞤣",Falkland:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤊𞤮𞤤𞤳𞤤𞤢𞤲𞤣-𞤀𞤴𞤤𞤢𞤲𞤣|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤕𞤫𞥅𞤯𞤵 𞤊𞤮𞤤𞤳𞤤𞤢𞤲𞤣-𞤀𞤴𞤤𞤢𞤲𞤣|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤊𞤮𞤤𞤳𞤤𞤢𞤲𞤣-𞤀𞤴𞤤𞤢𞤲𞤣",Noronha:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤊𞤫𞤪𞤲𞤢𞤲𞤣𞤮𞥅 𞤣𞤫 𞤐𞤮𞤪𞤮𞤲𞤽𞤢𞥄|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤕𞤫𞥅𞤯𞤵 𞤊𞤫𞤪𞤲𞤢𞤲𞤣𞤮𞥅 𞤣𞤫 𞤐𞤮𞤪𞤮𞤲𞤽𞤢𞥄|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤊𞤫𞤪𞤲𞤢𞤲𞤣𞤮𞥅 𞤣𞤫 𞤐𞤮𞤪𞤮𞤲𞤽𞤢𞥄",Paraguay:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤆𞤢𞥄𞤪𞤢𞤺𞤮𞤴|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤕𞤫𞥅𞤯𞤵 𞤆𞤢𞥄𞤪𞤢𞤺𞤮𞤴|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤆𞤢𞥄𞤪𞤢𞤺𞤮𞤴",Peru:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤆𞤫𞤪𞤵𞥅|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤕𞤫𞥅𞤯𞤵 𞤆𞤫𞤪𞤵𞥅|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤆𞤫𞤪𞤵𞥅",Uruguay:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤭𞤼𞤵𞤲𞥋𞤣𞤫 𞤒𞤵𞥅𞤪𞤺𞤮𞤴|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤕𞤫𞥅𞤯𞤵 𞤒𞤵𞥅𞤪𞤺𞤮𞤴|𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤒𞤵𞥅𞤪𞤺𞤮𞤴","Pacific/Honolulu":0,Acre:0,Almaty:0,Anadyr:0,Aqtau:0,Aqtobe:0,Casey:0,Guam:0,Macau:0,Qyzylorda:0},
cities:{"Pacific/Kanton":0},
countries:{BR:"𞤄𞤪𞤢𞥄𞥁𞤭𞤤",CN:"𞤅𞤭𞥅𞤲",HK:"𞤖𞤂𞤀 𞤅𞤭𞥅𞤲 𞤫 𞤖𞤮𞤲𞤺 𞤑𞤮𞤲𞤺",MO:"𞤖𞤂𞤀 𞤅𞤭𞥅𞤲 𞤫 𞤃𞤢𞤳𞤢𞤱𞤮𞥅",UY:"𞤓𞤪𞤵𞤺𞤵𞤱𞤢𞥄𞤴",XA:0,XB:0},
measures:{furlong:null,grain:{one:"{0} 𞤺𞤢𞤰𞥆𞤫",other:"{0} 𞤺𞤢𞤰𞥆𞤫"},ounce:{one:"{0} 𞤱𞤢𞤺𞤭𞤴𞤢𞤱𞤵",other:"{0} 𞤱𞤢𞤺𞤭𞤴𞤢𞥄𞤶𞤭"},stone:null,"yard.short":{one:"{0} 𞤧𞤮",other:"{0} 𞤧𞤮"},"furlong.short":null,"grain.short":{one:"{0} 𞤺𞤢𞤰",other:"{0} 𞤺𞤢𞤰"},"stone.short":null},
words:{year:{one:"{0} 𞤸𞤭𞤼𞤢𞥄𞤲𞥋𞤣𞤫",other:"{0} 𞤳𞤭𞤼𞤢𞥄𞤯𞤫"}},
"ethiopic-amete-alem":{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
dangi:{cyclicYears:0}},
ff_Adlm_SL:{
currencySymbols:{SLL:"Le",SLE:0},
currencyNames:{SLE:0}},
ff_Latn_GH:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
ff_Latn_GM:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
ff_Latn_LR:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
ff_Latn_MR:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
ff_Latn_SL:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
currencySymbols:{SLL:"Le",SLE:0},
currencyNames:{SLE:0}}}
