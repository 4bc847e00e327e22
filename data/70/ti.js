export default {
ti:{
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
zoneNames:{GMT:0},
cities:{"Pacific/Kanton":0},
countries:{MP:"ደሴታት ሰሜናዊ ማርያና",PF:"ፈረንሳይ ፖሊነዥያ"}}}
